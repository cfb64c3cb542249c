// Small questions about acts: which amounts fit one, which kinds it has, and whether a formula can do without
// it.

#pragma once

#include "model/logic/theory.h"

namespace fl {

/// One amount that fits the act from each stretch that it and these atoms could tell apart.
std::vector<int> fittingAmounts(const Formulas &formulas, FormulaId act, const std::vector<FormulaId> &atoms);

/// The actions of the acts, sorted.
std::vector<int> actionsOf(const Formulas &formulas, const std::vector<FormulaId> &acts);
/// Those of `actions` that are no kind of another among them.
std::vector<int> widestOf(const Theory &theory, const std::vector<int> &actions);

/// With `value` for each act of the action at the present moment. What looks at other moments stays.
FormulaId withFinish(Formulas &formulas, FormulaId formula, int action, bool value);

/// What a shape asks for: the acts that it demands, or if there are none, the other atoms that it wants true.
std::vector<FormulaId> askedIn(const Formulas &formulas, FormulaId shape);
/// Whether a duty's content fails, whatever else is done, unless one of these atoms holds.
bool failsWithout(Formulas &formulas, FormulaId content, const std::vector<FormulaId> &atoms);
/// Whether it cannot be met without doing all that the φ of a release says.
bool needsReleasedAct(Formulas &formulas, FormulaId content, FormulaId released);

/// The shape of a permission's `φ & γ`.
FormulaId useOf(Formulas &formulas, const Claim &permission);

/// The declarations of the actions that a shape demands only as kinds of another.
std::vector<int> kindsDemandedIn(const Theory &theory, FormulaId shape);
/// The shape that demands this kind, where it demanded the wider act.
FormulaId narrowedTo(Theory &theory, FormulaId shape, int kind);

/// What an `OE` rule demands, as a duty that is there from the start.
Duty dutyOfOnce(const RuleInstance &instance);

/// Whether both speak of some one thing other than the action.
bool readTheSame(const Formulas &formulas, FormulaId one, FormulaId other, int action);

} // namespace fl
