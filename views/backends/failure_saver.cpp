// Only the two dialogs: `keepFailures` writes the files, as it does for the command line.

#include "views/backends/failure_saver.h"

#include "checker/backends/failure_files.h"
#include "model/tr.h"

#include <QFileDialog>
#include <QMessageBox>

namespace fl {

void saveFailures(QWidget *parent, const std::vector<Failure> &failures)
{
    const QString title = Tr::tr("Keep the Engine's Input and Log");
    const QString folder = QFileDialog::getExistingDirectory(parent, title);
    if (folder.isEmpty())
        return;
    const KeptFailures kept = keepFailures(folder, failures);
    QMessageBox box(kept.ok ? QMessageBox::Information : QMessageBox::Warning, title, kept.message,
                    QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace fl
