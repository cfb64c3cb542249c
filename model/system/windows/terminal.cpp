// A console takes UTF-16, whatever its code page. Anything else is written past the C library, which would
// change the line ends.

#include "model/system/terminal.h"

#include <QString>
#include <qt_windows.h>

namespace fl {

namespace {

HANDLE handleOfStream(std::FILE *stream)
{
    return GetStdHandle(stream == stderr ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE);
}

} // namespace

bool isTerminal(std::FILE *stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handleOfStream(stream), &mode) != 0;
}

std::error_code writeToStream(std::FILE *stream, const QByteArray &bytes)
{
    HANDLE handle = handleOfStream(stream);
    const QString text = isTerminal(stream) ? QString::fromUtf8(bytes) : QString();
    DWORD written = 0;
    if ((text.isEmpty()
             ? WriteFile(handle, bytes.constData(), static_cast<DWORD>(bytes.size()), &written, nullptr)
             : WriteConsoleW(handle, text.utf16(), static_cast<DWORD>(text.size()), &written, nullptr)) != 0)
        return {};
    const DWORD error = GetLastError();
    return std::make_error_code(error == ERROR_NO_DATA || error == ERROR_BROKEN_PIPE ? std::errc::broken_pipe
                                : error == ERROR_DISK_FULL ? std::errc::no_space_on_device
                                                           : std::errc::io_error);
}

} // namespace fl
