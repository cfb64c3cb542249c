// What a rule asks of the present moment, and when it calls for an action. Bars and priority are defined on
// these two. `O(Fall -> for 2 days !Call)` demands `!Call` at each moment less than two days after a fall.

#pragma once

#include "model/logic/theory.h"

namespace fl {

/// What the rule's immediate and maintenance duties in force ask of one moment, as shapes. Its reparation
/// is included, and it is taken strict. Throws TooLarge.
std::vector<FormulaId> presentDemands(Formulas &formulas, const RuleInstance &instance);

struct Call {
    int action = none;
    FormulaId when = Formulas::falsity;
};
/// A rule calls for an action from the moment a duty that demands it arises until that duty is met, both
/// included. Throws TooLarge.
std::vector<Call> callsOf(Formulas &formulas, const RuleInstance &instance);
/// A permission calls for its actions whenever doing them would use it. `use` is the shape of `φ & γ`.
std::vector<Call> callsOfPermission(Theory &theory, FormulaId use);

} // namespace fl
