// The one way in which the user's files are written.

#pragma once

#include <QString>

namespace fl {

/// Replaces the file whole or not at all, keeping its owner, group, permissions and any symbolic link
/// to it. Returns why it could not, in a sentence that does not name the file, or else nothing.
[[nodiscard]] QString writeFileAtomically(const QString &path, const QByteArray &bytes);

} // namespace fl
