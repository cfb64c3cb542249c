// The default ending follows the type that is picked, since the ending decides what is written.

#include "views/timeline/export_dialog.h"

#include "model/tr.h"

#include <QFileDialog>
#include <QMessageBox>

namespace fl {
namespace {

std::pair<QString, QString> filterAndEnding(FileType type)
{
    switch (type) {
    case FileType::Svg:
        return {Tr::tr("SVG drawing (*.svg)"), "svg"};
    case FileType::Png:
        return {Tr::tr("PNG image (*.png)"), "png"};
    case FileType::Dot:
        return {Tr::tr("Graphviz graph (*.dot)"), "dot"};
    case FileType::Pdf:
        break;
    }
    return {Tr::tr("PDF document (*.pdf)"), "pdf"};
}

} // namespace

bool askAndSave(QWidget *parent, const QString &name, const std::vector<FileType> &types,
                const std::function<QString(const QString &)> &save)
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
    dialog.selectFile(name + '.' + endings.first());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString &filter) {
        dialog.setDefaultSuffix(endings.value(filters.indexOf(filter)));
    });
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const QString error = save(dialog.selectedFiles().value(0));
    if (!error.isEmpty()) {
        QMessageBox box(QMessageBox::Warning, Tr::tr("Not Saved"), error, QMessageBox::Ok, parent);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
    return error.isEmpty();
}

} // namespace fl
