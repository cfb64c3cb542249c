// Formulas are read and written by recursion. The deepest that the limits allow need more stack than some
// systems give a program.

#pragma once

#include <functional>

#if defined(__unix__)
#include <pthread.h>
#endif

namespace fl {

/// Runs all of a program, and returns its exit status. On Windows and macOS a window must live on the
/// first thread, whose stack the linker sets.
inline int onLargeStack(const std::function<int()> &program)
{
#if defined(__unix__)
    struct Run {
        const std::function<int()> &program;
        int status = 0;
    } run{program};
    const auto start = [](void *argument) -> void * {
        Run &started = *static_cast<Run *>(argument);
        started.status = started.program();
        return nullptr;
    };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, 64U << 20U);
    pthread_t thread{};
    const bool isStarted = pthread_create(&thread, &attributes, start, &run) == 0;
    pthread_attr_destroy(&attributes);
    if (isStarted) {
        pthread_join(thread, nullptr);
        return run.status;
    }
#endif
    return program();
}

} // namespace fl
