// Writes a user's file so that a failure or a crash never leaves half of it. Nothing else writes such files.

#pragma once

#include <QString>

#include <optional>

namespace fl {

/// Replaces the file whole or not at all, keeping its owner, group, permissions, attributes and any symbolic
/// link to it. Returns why it could not, in a sentence that does not name the file, or else nothing.
/// With `expected`, which `fingerprintOnDisk` gave earlier, it does not replace what has been saved since.
[[nodiscard]] QString writeFileAtomically(const QString &path, const QByteArray &bytes,
                                          const std::optional<QByteArray> &expected = {});

} // namespace fl
