// What every engine is to the rest of the checker: a system in, and a run, a proof or a failure out.

#pragma once

#include "checker/backends/engines.h"
#include "checker/encoding/transition_system.h"
#include "checker/results/failure.h"
#include "model/system/cancellation.h"

#include <variant>

namespace fl {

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
