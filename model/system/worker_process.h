// A child process that is bounded in memory and never outlives its parent.

#pragma once

#include "model/system/cancellation.h"
#include "model/system/leash.h"

#include <QDeadlineTimer>
#include <QProcess>

namespace fl {

/// It ends when this object does, or the program, however that ends. On Linux it also ends with the thread
/// that started it.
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
    Leash m_leash;
};

} // namespace fl
