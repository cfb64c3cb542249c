// Shows a document as it will print, and saves it as PDF.

#pragma once

#include "views/common/background_job.h"
#include "views/report/pages.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QHBoxLayout;
class QLabel;
class QPushButton;

namespace fl {

class PagePreview;

class PreviewDialog : public QDialog
{
    Q_OBJECT

public:
    /// The preview does not show the chosen options yet.
    bool isBusy() const { return m_job.isPending(); }
    /// Writes what the preview shows. Returns what went wrong, or nothing.
    QString saveTo(const QString &path);

signals:
    void saved(const QString &path);

protected:
    /// Runs on another thread, one at a time, so it must own what it reads. It gives pages, or why there are
    /// none.
    using Typesetting = std::function<std::variant<Pages, QString>(const Cancellation &)>;

    /// `name` is the file to suggest, without its ending. The subclass calls `typeset` once it is made.
    PreviewDialog(const QString &title, QString name, QWidget *parent);

    QCheckBox *addOption(const char *name, const QString &text);
    virtual Typesetting typesetting(QPageSize::PageSizeId paper) const = 0;
    void typeset();

private:
    QString m_name;
    QComboBox *m_paper;
    QHBoxLayout *m_options;
    QLabel *m_status;
    PagePreview *m_preview;
    QPushButton *m_save = nullptr;
    BackgroundJob m_job;
};

/// In the folder of a draft, with `pattern` around its name. `fileName` may be empty.
QString nameBeside(const QString &fileName, const QString &pattern);

} // namespace fl
