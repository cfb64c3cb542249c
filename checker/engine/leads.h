// Proves things about terms without counting time, by predicate abstraction. The timers are replaced by a few
// bits, the leads, each of which bounds the difference of two timers. For example:
//   "the wait has run at least 3 days longer than the deadline"
// Terms then add up exactly, at a cost that does not depend on their length.

#pragma once

#include "checker/encoding/transition_system.h"

namespace fl::engine {

/// Timer `ahead` has run at least `by` longer than timer `behind`, or at least that long if `behind` is
/// `none`. `by` may be negative. Time that passes does not undo a lead.
struct Lead {
    int ahead = none;
    int behind = none;
    Grains by = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a three-way comparison for a pointer
    auto operator<=>(const Lead &) const = default;
};

/// A system with no timers that has a run if `system` has one, whatever the leads. It has a bit for each, set
/// where the lead is sure to hold. What it adds comes after the variables and the conditions that were there.
TransitionSystem withLeads(TransitionSystem system, const std::vector<Lead> &leads);

} // namespace fl::engine
