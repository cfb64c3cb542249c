// A child process that is bounded in memory and never outlives its parent.

#pragma once

#include "checker/backends/backend.h"

#include <QDeadlineTimer>
#include <QProcess>

namespace fl {

/// An engine's process, under a memory limit. It ends when this object does, or the thread that
/// started it, or the program, however that ends.
class WorkerProcess : public QProcess
{
public:
    /// Whether the program starts others, as a C compiler or a wrapper script does. They end with it.
    enum class Children { None, Likely };

    explicit WorkerProcess(int memoryMegabytes, Children children = Children::None);
    ~WorkerProcess() override;

    enum class Wait { Done, Ended, TimedOut, Cancelled };

    /// Pumps the process until `done` says so or the process ends. After a time-out or a
    /// cancellation it has been killed.
    Wait waitUntil(const std::function<bool()> &done, QDeadlineTimer deadline,
                   const Cancellation &cancellation);
    /// Kills the process and any that it started, and waits for it.
    void end();

private:
    /// The process that leads the program's group, if that is not the program itself.
    int m_guardian = 0;
};

} // namespace fl
