// The project's only calls to the operating system that do not go through Qt.

#include "checker/backends/worker_process.h"

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace fl {
namespace {

/// How long a stop request can go unnoticed.
constexpr int pollMs = 20;

} // namespace

WorkerProcess::WorkerProcess([[maybe_unused]] int memoryMegabytes)
{
#ifdef Q_OS_UNIX
    setChildProcessModifier([=, parent = getpid()] {
        setpgid(0, 0);
        const rlimit noCoreFiles{0, 0};
        setrlimit(RLIMIT_CORE, &noCoreFiles);
        // AddressSanitizer reserves terabytes of address space.
#ifndef __SANITIZE_ADDRESS__
        const rlim_t bytes = static_cast<rlim_t>(memoryMegabytes) << 20U;
        const rlimit memory{bytes, bytes};
        setrlimit(RLIMIT_AS, &memory);
#endif
#ifdef Q_OS_LINUX
        prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
        // The parent may have died before the signal was asked for.
        if (getppid() != parent)
            _exit(1);
    });
#endif
}

WorkerProcess::~WorkerProcess()
{
    end();
}

WorkerProcess::Wait WorkerProcess::waitUntil(const std::function<bool()> &done, QDeadlineTimer deadline,
                                             const Cancellation &cancellation)
{
    while (!done()) {
        if (state() == NotRunning)
            return Wait::Ended;
        if (cancellation.isRequested() || deadline.hasExpired()) {
            end();
            return cancellation.isRequested() ? Wait::Cancelled : Wait::TimedOut;
        }
        if (state() == Starting)
            waitForStarted(pollMs);
        else
            waitForReadyRead(pollMs);
    }
    return Wait::Done;
}

void WorkerProcess::end()
{
    if (state() == Starting)
        waitForStarted();
    if (state() == NotRunning)
        return;
#ifdef Q_OS_UNIX
    ::kill(-static_cast<pid_t>(processId()), SIGKILL);
#endif
    kill();
    waitForFinished();
}

} // namespace fl
