// A strategy for an act that has both a deadline and a wait, such as
//   O(Notice -> within 30 days Reply & for 10 days !Reply)
// Doing it often would break the wait. So it is done just in time: as late as the rules allow, and once for
// all the occasions that can share it. That also spaces its finishes out, so the waits that it starts in turn
// can end.

#pragma once

#include "checker/shortcuts/remedies/action_uses.h"

namespace fl {

/// How seldom each copy of an action is known to finish.
struct Spacing {
    /// The least time between two finishes.
    Grains least = 0;
    bool atMostTwice = false;
};

/// What all the rules that have one action for their subject come to.
struct Timetable {
    /// Sorted.
    std::vector<int> rules{};
    /// The other declared actions of which they speak.
    std::vector<int> read{};
    /// The declared action that sets them all off. For each copy of the subject it is one copy. With no wait
    /// it may be `none`.
    int occasion = none;
    /// The longest wait and the shortest deadline.
    Grains wait = 0;
    Grains deadline = 0;

    /// The spacing with which the act can be done with all the rules kept strictly, if that of the occasion
    /// allows.
    std::optional<Spacing> spacingAfter(Spacing ofOccasion) const;
};

/// Nothing unless the action is free, has a deadline, and is otherwise the subject only of waits and of bans
/// from which its deadlines are exempt.
std::optional<Timetable> timetableOf(const Theory &theory, ActionUses &uses, int declaration);

} // namespace fl
