// Writes a user's file so that a failure or a crash never leaves half of it. Nothing else writes such files.

#pragma once

#include <QString>

namespace fl {

/// Replaces the file whole or not at all, keeping its owner, group, permissions and any symbolic link
/// to it. Returns why it could not, in a sentence that does not name the file, or else nothing.
[[nodiscard]] QString writeFileAtomically(const QString &path, const QByteArray &bytes);

} // namespace fl
