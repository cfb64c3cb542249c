// The print preview of what an amendment changes.

#pragma once

#include "checker/checks/check.h"
#include "views/report/preview_dialog.h"

namespace fl {

class ComparisonDialog final : public PreviewDialog
{
    Q_OBJECT

public:
    struct Version {
        /// It has no error.
        std::shared_ptr<const Regulation> regulation{};
        QString fileName{};
        /// Nobody has encoded it, so the two are compared by their legal texts.
        bool isText = false;
    };

    /// The open draft is the new one, until the user says otherwise.
    ComparisonDialog(Version open, Version other, CheckOptions options, QWidget *parent = nullptr);

private:
    Typesetting typesetting(QPageSize::PageSizeId paper) const override;

    Version m_open;
    Version m_other;
    CheckOptions m_options;
    QCheckBox *m_swapped;
    QCheckBox *m_everywhere;
};

} // namespace fl
