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
    explicit WorkerProcess(int memoryMegabytes);
    ~WorkerProcess() override;

    enum class Wait { Done, Ended, TimedOut, Cancelled };

    /// Pumps the process until `done` says so or the process ends. After a time-out or a
    /// cancellation it has been killed.
    Wait waitUntil(const std::function<bool()> &done, QDeadlineTimer deadline,
                   const Cancellation &cancellation);
    /// Kills the process and any that it started, and waits for it.
    void end();
};

} // namespace fl
