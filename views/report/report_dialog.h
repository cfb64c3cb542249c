// The coherence report as it will print. It keeps its own copy of the report.

#pragma once

#include "checker/checks/check.h"
#include "checker/results/mend.h"
#include "views/report/preview_dialog.h"

namespace fl {

class ReportDialog final : public PreviewDialog
{
    Q_OBJECT

public:
    struct Subject {
        Report report{};
        /// The regulation's path, or empty.
        QString fileName{};
        /// Its text has been edited since the check.
        bool stale = false;
        CheckOptions options{};
        /// Those known so far.
        Mends mends{};
    };

    explicit ReportDialog(Subject subject, QWidget *parent = nullptr);

private:
    Typesetting typesetting(QPageSize::PageSizeId paper) const override;

    /// Only the typesetting touches it from now on.
    std::shared_ptr<Subject> m_subject;
    QCheckBox *m_appendix;
};

} // namespace fl
