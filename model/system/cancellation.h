// A request to stop some work, which is made on one thread and seen on another.

#pragma once

#include <atomic>
#include <memory>

namespace fl {

/// Copies share it.
class Cancellation
{
public:
    void request() const { *m_requested = true; }
    bool isRequested() const { return *m_requested || (m_outer && m_outer->isRequested()); }
    /// One that follows this, and can also be requested alone.
    Cancellation inner() const
    {
        Cancellation made;
        made.m_outer = std::make_shared<Cancellation>(*this);
        return made;
    }

private:
    std::shared_ptr<std::atomic<bool>> m_requested = std::make_shared<std::atomic<bool>>(false);
    std::shared_ptr<const Cancellation> m_outer;
};

} // namespace fl
