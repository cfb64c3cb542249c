// Shows the coherence report as it will print, and saves it as PDF. It keeps its own copy of the report.

#pragma once

#include "checker/results/report.h"
#include "views/timeline/background_job.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;

namespace fl {

class PagePreview;

class ReportDialog : public QDialog
{
    Q_OBJECT

public:
    /// `fileName` is the regulation's path, or empty. With `stale`, its text has been edited since the check.
    ReportDialog(const Report &report, const QString &fileName, bool stale, QWidget *parent = nullptr);

    /// The preview does not show the chosen options yet.
    bool isBusy() const { return m_job.isPending(); }
    /// Writes what the preview shows. Returns what went wrong, or nothing.
    QString saveTo(const QString &path) const;

private:
    void typeset();
    void askToSave();

    std::shared_ptr<const Report> m_report;
    QString m_fileName;
    bool m_stale;
    QComboBox *m_paper;
    QCheckBox *m_appendix;
    QLabel *m_status;
    PagePreview *m_preview;
    QPushButton *m_save = nullptr;
    BackgroundJob m_job;
};

} // namespace fl
