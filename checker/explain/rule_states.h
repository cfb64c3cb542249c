// Where a rule stands at each moment of a behaviour: arising, in force, kept or broken.

#pragma once

#include "model/behaviour/replay.h"

namespace fl {

/// Where a rule instance stands at one moment.
struct RuleState {
    /// One of its duties arises now, and did not at the moment before.
    bool triggered = false;
    /// A duty is in force.
    bool binding = false;
    /// A duty is met now.
    bool kept = false;
    /// The demand fails now, and the reparation does or does not make up for it.
    bool repaired = false;
    bool broken = false;
    /// It fails because a term has run out.
    bool late = false;
    /// It fails because the interval that it allowed has closed, or because what it demands never comes.
    bool missed = false;
    bool never = false;
    /// It fails because an act that is due now is not done.
    bool undone = false;
    /// An act meets a duty now.
    bool discharged = false;
    /// A duty to act ends now with no act, as by an exemption.
    bool lapsed = false;
    /// The duty that is met or broken is that of its reparation.
    bool ofReparation = false;
};

std::vector<RuleState> ruleStates(const Theory &theory, Replay &replay, int instance);

/// The same behaviour, with a moment of its own wherever a term of these instances runs out to some effect.
Behaviour withDeadlines(const Theory &theory, Behaviour behaviour, const std::vector<int> &instances);

/// The first moment at which an instance of the rule is breached, or else `none`.
int firstBreach(Replay &replay, int clause);

} // namespace fl
