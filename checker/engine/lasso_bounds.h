// What the timers ask of the times of a lasso that was found with no regard to them: bounds on how far apart
// its moments are. No times fit if some of the bounds form a cycle that gains time.

#pragma once

#include "checker/engine/circuit.h"
#include "checker/engine/schedule.h"

namespace fl::engine {

struct Bound {
    Gap gap{};
    /// The timer that imposes it, or `none`.
    int timer = none;
    /// It says only that a step takes a grain at most.
    bool isFine = false;

    /// A timer has not run out yet. Other bounds say that one has, or that time does not go back.
    bool isDeadline() const { return gap.to < gap.from; }
};

/// How many moments a lasso has if it goes round its loop so many times.
int momentsIn(const BitLasso &lasso, int rounds);
/// On the times of so many moments. The first bits of each state are those of `circuit`, which has the
/// timers.
std::vector<Bound> boundsOf(const BitLasso &lasso, int moments, const Circuit &circuit);
/// Bounds that lead from a moment back to it and gain time, in that order. Empty if there are none.
std::vector<Bound> cycleAmong(const std::vector<Bound> &bounds, int moments);
Grains gainOf(const std::vector<Bound> &cycle);
/// A timer that runs more than once in the cycle, or `none`.
int recurringIn(const std::vector<Bound> &cycle);

} // namespace fl::engine
