// Finds a way to go on from the beginning of a behaviour that obeys every rule, or else the rules that leave
// none. "What if…" in a timeline asks this.

#pragma once

#include "checker/backends/backend.h"
#include "checker/results/report.h"

namespace fl {

/// A legal way to go on from the beginning of a behaviour, or the rules that leave none.
struct Continuation {
    Outcome outcome = Outcome::Undecided;
    /// It begins as given, and `lastMoment` is where that beginning ends.
    Behaviour behaviour{};
    int lastMoment = 0;
    /// Empty if the background alone leaves no way on.
    std::vector<int> guilty{};
    Failure failure{};
};

/// Keeps moments 0 to `lastMoment` of `beginning`, under the rules that remain in `report`. Blocks.
Continuation continueLegally(const Report &report, const Behaviour &beginning, int lastMoment,
                             const BackendOptions &backend = {}, const Cancellation &cancelled = {});

} // namespace fl
