// How a fuzz target stops the program, naming the promise that was broken.

#pragma once

#include <QtGlobal>

namespace fl::fuzz {

inline void require(bool holds, const char *promise)
{
    if (!holds)
        qFatal("Broken promise: %s", promise);
}

} // namespace fl::fuzz
