// Finds the programs and the data that a copy of ours carries, or that the system has.

#pragma once

#include <QStringList>

namespace fl {

/// One of our own, which stands beside this one. If it is missing, the path where it should be.
QString ownProgram(const QString &name);
/// One of the user's, on the path. Windows keeps it in `folder` under Program Files instead. Empty if there
/// is none.
QString outsideProgram(const QString &name, const QString &folder);

/// A file or a folder, such as "hunspell/en_US.dic": the copy's own, or else the system's. Empty if there is
/// none.
QString locateData(const QString &name);

} // namespace fl
