// What reading and saving need from the operating system, and Qt does not give.

#pragma once

#include <QFile>

#include <system_error>

namespace fl {

/// Opens it with no buffer, even if a word processor has it open, and does not keep that from saving it.
bool openToRead(QFile &file);
/// Another program has it open, and lets nobody else write to it meanwhile.
bool isHeldOpen(const QString &path);

/// Why its last call failed, with no full stop, which Windows would add.
inline QString reasonOf(const QFileDevice &file)
{
    const QString reason = file.errorString();
    return reason.endsWith(u'.') ? reason.chopped(1) : reason;
}

/// Waits until the disk has what was written to `file`, which has been flushed.
std::error_code syncFile(const QFileDevice &file);
/// The same for the names in a folder. A folder that has no means to do so is no error.
std::error_code syncFolder(const QString &path);

/// Gives `copy` the owner, group, permissions, access list and extended attributes of the file at `path`, if
/// there is one. False if any of them could not be read or given.
bool copyAttributes(const QString &path, const QFileDevice &copy);

} // namespace fl
