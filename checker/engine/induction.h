// Proves that a system has no fair run, with SAT alone, where BDDs grow too large. Such a run would meet all
// its fairness constraints any number of times over, so it is enough that no path does so k times, for some k
// (Claessen and Sörensson's k-liveness). That is a safety property, which IC3 proves (Bradley).

#pragma once

#include "checker/engine/circuit.h"

namespace fl::engine {

/// Only these parts bind. It asks the solver at most `calls` times. Timers are left out.
bool provesByInduction(const Circuit &circuit, const std::vector<bool> &parts, std::int64_t calls);

} // namespace fl::engine
