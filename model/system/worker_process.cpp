// Waits in short steps, since a stop request wakes nobody.

#include "model/system/worker_process.h"

namespace fl {
namespace {

/// How long a stop request can go unnoticed.
constexpr int pollMs = 20;

} // namespace

WorkerProcess::WorkerProcess(int memoryMegabytes, Children children)
    : m_leash(*this, memoryMegabytes, children == Children::Likely)
{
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
    m_leash.killAll(state() == NotRunning ? 0 : processId());
    if (state() == NotRunning)
        return;
    kill();
    waitForFinished();
}

} // namespace fl
