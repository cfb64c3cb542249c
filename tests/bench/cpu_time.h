// What this program and its workers have used so far.

#pragma once

#include <sys/resource.h>

namespace fl::bench {

inline rusage usageOf(int who)
{
    rusage usage{};
    getrusage(who, &usage);
    return usage;
}

inline double cpuSeconds(int who)
{
    const rusage usage = usageOf(who);
    return double(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           double(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

inline double allCpuSeconds()
{
    return cpuSeconds(RUSAGE_SELF) + cpuSeconds(RUSAGE_CHILDREN);
}

} // namespace fl::bench
