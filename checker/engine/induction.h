// Proves that a system has no fair run, with SAT alone, where BDDs grow too large. Such a run would meet all
// its fairness constraints any number of times over, so it is enough that no path does so k times, for some k
// (Claessen and Sörensson's k-liveness). That is a safety property, which IC3 proves (Bradley).

#pragma once

#include "checker/engine/circuit.h"

namespace fl::engine {

enum class Induction {
    Proved,
    /// Some path is fair so many times over that there may well be a run.
    LooksLive,
    GaveUp
};

/// Only these parts bind. It asks the solver at most `calls` times. Timers are left out.
Induction proveByInduction(const Circuit &circuit, const std::vector<bool> &parts, std::int64_t calls);

} // namespace fl::engine
