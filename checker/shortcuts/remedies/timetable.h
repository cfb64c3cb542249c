// An act with deadlines and waits can be done just in time: as late as they allow, and once for all the
// occasions that can share it. That spaces its finishes out, so the waits that it sets off in turn can end.

#pragma once

#include "checker/shortcuts/remedies/action_uses.h"

namespace fl {

/// How seldom each copy of an action is known to finish.
struct Pace {
    /// The least time between two finishes.
    Grains spacing = 0;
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

    /// The pace at which the act can be done with all the rules kept strictly, if that of the occasion
    /// allows.
    std::optional<Pace> paceAfter(Pace ofOccasion) const;
};

/// Nothing unless the action is free, has a deadline, and is otherwise the subject only of waits and of bans
/// from which its deadlines are exempt.
std::optional<Timetable> timetableOf(const Theory &theory, ActionUses &uses, int declaration);

} // namespace fl
