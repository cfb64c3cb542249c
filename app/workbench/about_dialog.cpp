// The notices are the files that the packaging has put in share/formalex/notices, shown as they are.

#include "app/workbench/about_dialog.h"

#include "model/document/text_file.h"
#include "model/system/locations.h"
#include "model/tr.h"
#include "views/common/prompt.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QDir>
#include <QFontDatabase>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>

namespace fl {

AboutDialog::AboutDialog(QWidget *parent) : QDialog(parent)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(Tr::tr("About"));
    auto *list = new QListWidget;
    auto *notice = new QPlainTextEdit;
    list->setAccessibleName(Tr::tr("Libraries and dictionaries"));
    notice->setAccessibleName(Tr::tr("Notice"));
    notice->setReadOnly(true);
    notice->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    const QString folder = locateData(QStringLiteral("notices"));
    const QFileInfoList files =
        folder.isEmpty() ? QFileInfoList()
                         : QDir(folder).entryInfoList({"*.txt"}, QDir::Files, QDir::Name | QDir::IgnoreCase);
    for (const QFileInfo &file : files)
        list->addItem(file.completeBaseName());
    connect(list, &QListWidget::currentRowChanged, notice, [notice, files](int row) {
        notice->setPlainText(QString::fromUtf8(readFileBytes(files.value(row).filePath()).bytes));
    });
    list->setCurrentItem(
        list->findItems(QStringLiteral("qt6-base"), Qt::MatchExactly).value(0, list->item(0)));
    notice->setPlaceholderText(
        Tr::tr("This copy uses the system's libraries, which have their own notices."));

    auto *notices = new QHBoxLayout;
    notices->addWidget(list, 1);
    notices->addWidget(notice, 3);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(plainText(
        Tr::tr("FormaLex Workbench %1\n\nFinds defects in a regulation before it is enacted.\n\nThe FL "
               "language comes from Gorín, Mera and Schapachnik, “A Software Tool for Legal Drafting” "
               "(2011).")
            .arg(QLatin1String(FORMALEX_VERSION))));
    layout->addWidget(plainText(
        Tr::tr("It uses Qt %1 under the GNU Lesser General Public License, version 3, and the other works "
               "below. The manual's page on licences says how to replace Qt, and where their sources are.")
            .arg(QLatin1String(qVersion()))));
    layout->addLayout(notices, 1);
    layout->addWidget(buttons);
    resize(880, 560);
}

} // namespace fl
