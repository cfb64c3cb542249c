// Exact timers: a binary clock for each. A step between equal states may take any time in which no timer
// expires, so the depth of a search does not grow with the terms, and its width only with their digits.

#pragma once

#include "checker/engine/gates.h"

namespace fl::engine {

/// The inputs of a step: whether it takes more than a grain, and the bits of how long it takes.
struct ClockBits {
    int jump = none;
    std::vector<int> delay{};
};

/// Before any gate is made.
ClockBits addClockBits(const TransitionSystem &system, Circuit &circuit);
void runClocks(const ClockBits &bits, Gates &gates, Circuit &circuit);
/// Works out the lasso's delays from its clocks.
void readDelays(const Circuit &circuit, BitLasso &lasso);

} // namespace fl::engine
