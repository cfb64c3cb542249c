// The standard streams, which take UTF-8 on every system.

#pragma once

#include <QByteArray>

#include <cstdio>
#include <system_error>

namespace fl {

bool isTerminal(std::FILE *stream);
/// A file or a pipe gets the very bytes, and a terminal shows their letters. Nothing is left in a buffer.
std::error_code writeToStream(std::FILE *stream, const QByteArray &bytes);

} // namespace fl
