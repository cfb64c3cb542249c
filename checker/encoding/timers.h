// Ways to turn timers into ordinary variables, for a search that knows nothing of time.

#pragma once

#include "checker/encoding/transition_system.h"
#include <optional>

namespace fl {

/// A system with no timers that has a run if `system` has one, so a proof about it is a proof about
/// `system`. It knows of time only that it passes, and that of two timers the shorter expires first unless
/// it started later. That settles most conflicts of terms, at a cost that does not depend on their length.
/// What it adds comes after the variables and the conditions that were there.
TransitionSystem withOrderedTimers(TransitionSystem system);

/// Likewise, but it counts time roughly, in units so large that the longest timer takes at most `units`
/// of them. That settles conflicts in which terms add up, unless they come within a unit or so of fitting.
TransitionSystem withRoughTimers(TransitionSystem system, int units);

/// The same system with a counter for each timer. Every length must fit an int.
TransitionSystem withCountedTimers(TransitionSystem system);

/// A system that counts only a few grains of each long unit, and lets the rest pass in one step in which
/// nothing changes. Each of its runs gives one of the whole system, but it proves nothing.
struct SkippingSystem {
    TransitionSystem system{};
    /// The variable that counts the grains of a unit, and the time that the step from its last value takes.
    int phase = none;
    Grains skip = 1;

    /// Gives the run its real times.
    void stretch(Run &run) const;
};
/// Nothing if the terms share no such unit, or if a timer would still count more than `longest`.
std::optional<SkippingSystem> withSkippingTimers(TransitionSystem system, Grains longest);

/// Adds what follows from time never stopping: every timer expires or restarts, again and again.
void requireTimeToPass(TransitionSystem &system);

} // namespace fl
