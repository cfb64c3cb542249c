// What every engine is to the rest of the checker: a system in, and a run, a proof or a failure out.

#pragma once

#include "checker/backends/engines.h"
#include "checker/encoding/transition_system.h"
#include "checker/results/failure.h"

#include <atomic>
#include <variant>

namespace fl {

/// A stop request that copies share. Safe on any thread.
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

struct BackendOptions {
    Engine engine = defaultEngine();
    /// The program to run. Empty: look for it in the usual place.
    QString program{};
    /// For each run of the engine.
    int timeoutMs = 60000;
    int memoryMegabytes = 4096;
    /// 0: one for each core.
    int workers = 0;
};

/// No run exists, by a proof that uses at most these rule groups.
struct Proof {
    std::vector<int> rules{};
};

using Reply = std::variant<Run, Proof, Failure>;

/// One worker. It is made, used and destroyed on one thread, and leaves no process behind.
class Backend
{
public:
    virtual ~Backend() = default;

    /// Blocks. A Proof needs the engine's explicit word; anything short of that is a Failure.
    virtual Reply solve(const TransitionSystem &system, const Cancellation &cancellation) = 0;
    /// The engine's input and log for the last call, for when its run turns out not to replay.
    virtual Failure lastExchange() const = 0;
};

/// Starts nothing yet. If the program is missing, `solve` says so.
std::unique_ptr<Backend> makeBackend(const BackendOptions &options);

bool allowsSimulation(Engine engine);
} // namespace fl
