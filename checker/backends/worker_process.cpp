// Limits a worker's memory and ties its life to ours. Qt has no calls for that, so these are the system's
// own.

#include "checker/backends/worker_process.h"

#ifdef Q_OS_UNIX
#include <cerrno>
#include <csignal>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace fl {
namespace {

/// How long a stop request can go unnoticed.
constexpr int pollMs = 20;

/// The parent-death signal reaches only a direct child, and a killed program cannot pass it on. So an
/// idle process leads the program's group, and kills the group on that signal. Gives 0 if there is none.
int startGuardian()
{
#ifdef Q_OS_LINUX
    const pid_t parent = getpid();
    const pid_t guardian = fork();
    if (guardian != 0)
        return guardian > 0 && setpgid(guardian, guardian) == 0 ? guardian : 0;

    sigset_t signalSet;
    sigemptyset(&signalSet);
    sigaddset(&signalSet, SIGTERM);
    sigprocmask(SIG_BLOCK, &signalSet, nullptr);
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    // Its copies would hold other workers' pipes open.
    closefrom(0);
    int received = 0;
    if (getppid() == parent)
        sigwait(&signalSet, &received);
    kill(-getpid(), SIGKILL);
    _exit(1);
#else
    return 0;
#endif
}

} // namespace

WorkerProcess::WorkerProcess([[maybe_unused]] int memoryMegabytes, Children children)
    : m_guardian(children == Children::Likely ? startGuardian() : 0)
{
#ifdef Q_OS_UNIX
    setChildProcessModifier([memoryMegabytes, group = m_guardian, parent = getpid()] {
        setpgid(0, group);
        const rlimit noCoreFiles{0, 0};
        setrlimit(RLIMIT_CORE, &noCoreFiles);
#ifdef __SANITIZE_ADDRESS__
        // AddressSanitizer reserves terabytes of address space.
        Q_UNUSED(memoryMegabytes)
#else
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
#ifdef Q_OS_UNIX
    if (const pid_t guardian = std::exchange(m_guardian, 0)) {
        ::kill(-guardian, SIGKILL);
        while (waitpid(guardian, nullptr, 0) < 0 && errno == EINTR) {
        }
    }
#endif
    if (state() == NotRunning)
        return;
#ifdef Q_OS_UNIX
    ::kill(-static_cast<pid_t>(processId()), SIGKILL);
#endif
    kill();
    waitForFinished();
}

} // namespace fl
