// Lists the states that a few selected elements of the background can reach together, and the steps between
// them. The diagram of reachable states is drawn from this; no check depends on it.

#pragma once

#include "checker/backends/backend.h"
#include "checker/search/exploration/part.h"
#include "model/behaviour/behaviour.h"

namespace fl {

/// The search stops once it has found more states than this.
constexpr int mostStates = 60;

struct PartState {
    /// Whether an interval is open, or the value of a counter.
    int value = 0;
    /// It stands for all higher values too, which no comparison tells apart.
    bool orMore = false;
    /// Of an action.
    Phase phase = Phase::NotHappening;
    int output = none;

    bool operator<(const PartState &other) const
    {
        return std::tie(value, phase, output) < std::tie(other.value, other.phase, other.output);
    }
};

struct StateSpace {
    /// One for each selected part.
    using State = std::vector<PartState>;

    struct Step {
        /// For each way to take it, the declared actions that finish and move a selected interval or counter.
        std::vector<std::vector<int>> causes{};
        bool onPath = false;
    };

    /// The first is the initial state.
    std::vector<State> states{};
    /// By the states that they lead from and to.
    std::map<std::pair<int, int>, Step> steps{};
    /// The state at each moment of the behaviour that was followed.
    std::vector<int> path{};
    /// There are more than `mostStates`, and these are only some.
    bool tooLarge = false;
    /// The search ran out of effort, so there may be more states and steps.
    bool cutShort = false;
};

/// The states that the background lets the selected copies reach together, with the rules left out.
/// Selected actions move phase by phase, in any combination. The other actions that bear on them are
/// carried out one after another, and Replay judges every step.
StateSpace reachableStates(const Theory &theory, const std::vector<Part> &selection,
                           const Behaviour *followed = nullptr, const Cancellation &cancelled = {});

/// The most states that one copy can have.
int statesOf(const Theory &theory, Part part);

} // namespace fl
