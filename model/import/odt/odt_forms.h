// What the boxes, menus and blanks of an OpenDocument form show.

#pragma once

#include <QHash>

#include <optional>

namespace fl {

class XmlWalker;

/// Reads the `forms` that has just started. Gives the words of each control by its id, which is how the text
/// refers to it.
QHash<QString, QString> readFormControls(XmlWalker &xml);

/// Reads the `fieldmark` that has just started, which is how LibreOffice keeps a field of a Word form.
std::optional<QString> readFieldMark(XmlWalker &xml);
/// Reads the `fieldmark-start` that has just started. Gives the instruction of a Word field that LibreOffice
/// does not know.
QString readFieldCode(XmlWalker &xml);

} // namespace fl
