// A terminal is taken to show UTF-8.

#include "model/system/terminal.h"

#include <cerrno>
#include <unistd.h>

namespace fl {

bool isTerminal(std::FILE *stream)
{
    return isatty(fileno(stream)) != 0;
}

std::error_code writeToStream(std::FILE *stream, const QByteArray &bytes)
{
    const bool isWhole = std::fwrite(bytes.constData(), 1, bytes.size(), stream) == size_t(bytes.size());
    return std::fflush(stream) == 0 && isWhole ? std::error_code()
                                               : std::error_code(errno, std::generic_category());
}

} // namespace fl
