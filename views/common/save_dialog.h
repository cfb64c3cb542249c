// The Save As dialog for drafts, pictures, diagrams and reports.

#pragma once

#include <QString>

#include <functional>
#include <vector>

class QWidget;

namespace fl {

enum class FileType { Draft, Svg, Png, Dot, Word, Pdf };

/// A path that has the ending of one of the types, or nothing if the user cancels. `suggestion` has none.
QString askWhereToSave(QWidget *parent, const QString &suggestion, const std::vector<FileType> &types);

/// Asks where to save, calls `save`, and shows what that returns as an error. True if the file was written.
bool askAndSave(QWidget *parent, const QString &suggestion, const std::vector<FileType> &types,
                const std::function<QString(const QString &path)> &save);

} // namespace fl
