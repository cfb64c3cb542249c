// Shows the two dialogs. `keepFailures` writes the files, as it does for the command line.

#include "views/common/failure_saver.h"

#include "checker/backends/failure_files.h"
#include "model/tr.h"

#include <QFileDialog>
#include <QMessageBox>

namespace fl {

void saveFailures(QWidget *parent, const std::vector<Failure> &failures)
{
    const QString title = Tr::tr("Keep the Engine's Input and Log");
    auto *dialog = new QFileDialog(parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    QObject::connect(
        dialog, &QFileDialog::fileSelected, parent, [parent, title, failures](const QString &folder) {
            const KeptFailures kept = keepFailures(folder, failures);
            auto *box = new QMessageBox(kept.ok ? QMessageBox::Information : QMessageBox::Warning, title,
                                        kept.message, QMessageBox::Ok, parent);
            box->setAttribute(Qt::WA_DeleteOnClose);
            box->setTextFormat(Qt::PlainText);
            box->open();
        });
    dialog->open();
}

} // namespace fl
