// What the printers want to know about a transition system before they write it.

#pragma once

#include "checker/encoding/transition_system.h"

namespace fl {

/// The variables in an order that keeps each one close to the actions that it follows from. A move
/// still reads only earlier variables next.
std::vector<int> choosingOrder(const TransitionSystem &system);

/// For each variable, whether it is a promise that only binds: it may always be 0, no move reads it,
/// and whatever follows a moment where it is 1 could follow as well if it were 0.
std::vector<bool> bindingPromises(const TransitionSystem &system);

/// The terms of the fairness conditions, in the order in which a counter should wait for them.
std::vector<TermId> fairnessOrder(const TransitionSystem &system);

/// The largest magnitude that any variable, and that any integer term, can have.
struct Magnitudes {
    std::int64_t stored = 0;
    std::int64_t computed = 0;
};

Magnitudes magnitudesOf(const TransitionSystem &system);

} // namespace fl
