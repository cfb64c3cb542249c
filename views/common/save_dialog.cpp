// The ending follows the type that is picked, since the ending decides what is written. Qt's own default
// takes the ".2" of "Parking v1.2" for an ending, so what it leaves out is added here.

#include "views/common/save_dialog.h"

#include "model/tr.h"

#include <QFileDialog>
#include <QMessageBox>

namespace fl {
namespace {

std::pair<QString, QString> filterAndEnding(FileType type)
{
    switch (type) {
    case FileType::Draft:
        return {Tr::tr("Regulation (*.fl)"), "fl"};
    case FileType::Svg:
        return {Tr::tr("SVG drawing (*.svg)"), "svg"};
    case FileType::Png:
        return {Tr::tr("PNG image (*.png)"), "png"};
    case FileType::Dot:
        return {Tr::tr("Graphviz graph (*.dot)"), "dot"};
    case FileType::Word:
        return {Tr::tr("Word document (*.docx)"), "docx"};
    case FileType::Pdf:
        break;
    }
    return {Tr::tr("PDF document (*.pdf)"), "pdf"};
}

bool mayReplace(QWidget *parent, const QString &path)
{
    QMessageBox question(
        QMessageBox::Warning, Tr::tr("Save As"),
        Tr::tr("“%1” already exists. Do you want to replace it?").arg(QFileInfo(path).fileName()),
        QMessageBox::Yes | QMessageBox::No, parent);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::No);
    return question.exec() == QMessageBox::Yes;
}

} // namespace

QString askWhereToSave(QWidget *parent, const QString &suggestion, const std::vector<FileType> &types)
{
    QStringList filters;
    QStringList endings;
    for (const FileType type : types) {
        filters << filterAndEnding(type).first;
        endings << filterAndEnding(type).second;
    }
    QFileDialog dialog(parent, Tr::tr("Save As"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(endings.first());
    dialog.selectFile(suggestion + '.' + endings.first());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString &filter) {
        dialog.setDefaultSuffix(endings.value(filters.indexOf(filter)));
    });
    while (dialog.exec() == QDialog::Accepted) {
        QString path = dialog.selectedFiles().value(0);
        if (endings.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
            return path;
        path += '.' + dialog.defaultSuffix();
        if (!QFileInfo::exists(path) || mayReplace(parent, path))
            return path;
    }
    return {};
}

bool askAndSave(QWidget *parent, const QString &suggestion, const std::vector<FileType> &types,
                const std::function<QString(const QString &)> &save)
{
    const QString path = askWhereToSave(parent, suggestion, types);
    if (path.isEmpty())
        return false;
    const QString error = save(path);
    if (!error.isEmpty()) {
        QMessageBox box(QMessageBox::Warning, Tr::tr("Not Saved"),
                        Tr::tr("%1 could not be written: %2").arg(QDir::toNativeSeparators(path), error),
                        QMessageBox::Ok, parent);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
    return error.isEmpty();
}

} // namespace fl
