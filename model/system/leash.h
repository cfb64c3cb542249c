// Limits a child's memory and ties its life to ours. Qt has no calls for that, so each system has its own.

#pragma once

#include <QProcess>

namespace fl {

class Leash
{
public:
    /// `process` has not been started. With `hasChildren`, the programs that it starts are tied to us too.
    Leash(QProcess &process, int memoryMegabytes, bool hasChildren);
    ~Leash();
    Q_DISABLE_COPY_MOVE(Leash)

    /// The process, and all that it started. `processId` is 0 if the process itself has ended.
    void killAll(qint64 processId);

private:
    struct Hold;
    std::unique_ptr<Hold> m_hold;
};

} // namespace fl
