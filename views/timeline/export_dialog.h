// The Save As dialog for pictures, diagrams and the report.

#pragma once

#include <QString>

#include <functional>
#include <vector>

class QWidget;

namespace fl {

enum class FileType { Svg, Png, Dot, Pdf };

/// Asks where to save, calls `save` with a path that has the ending of one of the types, and shows what
/// `save` returns as an error. `name` is the suggestion, without an ending. True if the file was written.
bool askAndSave(QWidget *parent, const QString &name, const std::vector<FileType> &types,
                const std::function<QString(const QString &path)> &save);

} // namespace fl
