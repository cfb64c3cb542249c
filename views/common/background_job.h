// Runs slow work off the calling thread, one piece at a time. Only the latest piece is delivered.

#pragma once

#include "checker/backends/backend.h"

#include <QObject>

#include <functional>

class QThread;

namespace fl {

class BackgroundJob : public QObject
{
public:
    /// Runs on the caller's thread.
    using Delivery = std::function<void()>;
    /// Runs on another thread, so it must own what it reads.
    using Work = std::function<Delivery(const Cancellation &)>;

    BackgroundJob() = default;
    /// Cancels the work and waits for it.
    ~BackgroundJob() override;

    /// Takes the place of work that has not been delivered.
    void start(Work work);
    void cancel();
    bool isPending() const { return m_waiting || (m_thread && !m_cancellation.isRequested()); }

private:
    void launch();

    Work m_waiting;
    Cancellation m_cancellation;
    QThread *m_thread = nullptr;
};

} // namespace fl
