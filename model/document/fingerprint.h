// A hash that stands for a file's contents, to tell whether another program has changed it.

#pragma once

#include <QString>

namespace fl {

QByteArray fingerprintOf(const QByteArray &bytes);
/// Empty if there is no such file.
QByteArray fingerprintOnDisk(const QString &path);

} // namespace fl
