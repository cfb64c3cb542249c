// The child gets a limit on its address space, a process group of its own, and on Linux a signal when we die.

#include "model/system/leash.h"

#include <cerrno>
#include <csignal>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace fl {
namespace {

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

struct Leash::Hold {
    /// The process that leads the program's group, if that is not the program itself.
    pid_t guardian = 0;
};

Leash::Leash(QProcess &process, int memoryMegabytes, bool hasChildren)
    : m_hold(std::make_unique<Hold>(Hold{hasChildren ? startGuardian() : 0}))
{
    process.setChildProcessModifier([memoryMegabytes, group = m_hold->guardian, parent = getpid()] {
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
}

Leash::~Leash() = default;

void Leash::killAll(qint64 processId)
{
    if (const pid_t guardian = std::exchange(m_hold->guardian, 0)) {
        kill(-guardian, SIGKILL);
        while (waitpid(guardian, nullptr, 0) < 0 && errno == EINTR) {
        }
    }
    if (processId != 0)
        kill(-static_cast<pid_t>(processId), SIGKILL);
}

} // namespace fl
