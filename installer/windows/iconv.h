// All that Poppler asks of iconv, which Windows lacks: UTF-8 to UTF-16 and back.

#pragma once

#include <cerrno>
#include <climits>
#include <cstddef>
#include <cstdint>
#include <cstring>

extern "C" __declspec(dllimport) int MultiByteToWideChar(unsigned, unsigned long, const char *, int,
                                                         wchar_t *, int);
extern "C" __declspec(dllimport) int WideCharToMultiByte(unsigned, unsigned long, const wchar_t *, int,
                                                         char *, int, const char *, int *);

/// Points to whether the output is UTF-8.
using iconv_t = const bool *;

inline iconv_t iconv_open(const char *to, const char *)
{
    static const bool ways[] = {false, true};
    return &ways[std::strcmp(to, "UTF-8") == 0];
}

inline int iconv_close(iconv_t)
{
    return 0;
}

/// Converts all or nothing.
inline std::size_t iconv(iconv_t toUtf8, char **in, std::size_t *inLeft, char **out, std::size_t *outLeft)
{
    constexpr unsigned utf8 = 65001;
    const auto convert = [&](char *into, int room) -> std::size_t {
        if (*toUtf8)
            return WideCharToMultiByte(utf8, 0, reinterpret_cast<wchar_t *>(*in), int(*inLeft / 2), into,
                                       room, nullptr, nullptr);
        return 2 *
               MultiByteToWideChar(utf8, 0, *in, int(*inLeft), reinterpret_cast<wchar_t *>(into), room / 2);
    };
    const std::size_t size = convert(nullptr, 0);
    if (size > *outLeft) {
        errno = E2BIG;
        return std::size_t(-1);
    }
    convert(*out, int(size));
    *in += *inLeft;
    *inLeft = 0;
    *out += size;
    *outLeft -= size;
    return 0;
}
