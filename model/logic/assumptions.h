// What the checks of duties take for granted, so that they raise no alarm over what FL cannot say: that cases
// come one at a time, and that whoever owes a duty takes their own steps to lift a bar, and sits out one that
// passes.

#pragma once

#include "model/logic/bars.h"
#include <functional>
#include <map>

namespace fl {

/// FL does not say which order a payment is for. So an action that sets the rule off, or that it looks back
/// on, does not finish again within the rule's longest term. True for a rule with no term.
FormulaId oneCaseAtATime(Theory &theory, const RuleInstance &instance);
/// The instances that take part where two meet: each one's rule binds the other's agents too.
std::vector<int> instancesTakingPart(const Theory &theory, int first, int second);

/// The actions by which whoever owes `act` can lift `bar`: those of their own. Without roles, those `by`
/// the same party.
std::vector<int> ownSteps(const Theory &theory, const RuleInstance &owing, FormulaId act, const Bar &bar);

/// When the bar holds although they would take, there and then, each step that it wants `in the last` days.
FormulaId despiteOwnSteps(Theory &theory, const RuleInstance &owing, FormulaId act, const Bar &bar,
                          const std::function<FormulaId(int action)> &isBarred);

using BarsOn = std::function<std::vector<Bar>(FormulaId act)>;

/// By the instance whose bar each lifts: the own steps to an act, and those to these steps in turn.
std::map<int, std::vector<int>> ownStepsTowards(Theory &theory, const RuleInstance &owing, FormulaId act,
                                                const BarsOn &barsOn);

/// What keeps someone from an own step. A bar that passes does not, nor one that a further own step lifts.
struct StepBar {
    FormulaId when = Formulas::falsity;
    std::vector<int> rules{};
};
StepBar barOnStep(Theory &theory, const RuleInstance &owing, int step, const BarsOn &barsOn);
/// Those that bar the own steps by which the bars of these rules would be lifted.
std::vector<int> rulesBarringSteps(Theory &theory, const RuleInstance &owing, const std::vector<int> &rules,
                                   const BarsOn &barsOn);

/// The longest `lasts at most` of the facts that a bar reads. 0 if none has one.
Grains longestPassing(const Theory &theory, FormulaId when);
/// When it holds, and would even if those facts had passed.
FormulaId oncePassed(Theory &theory, FormulaId when);

/// The term and the actions of which `oneCaseAtATime` speaks.
Grains termOfOneCase(const Formulas &formulas, const RuleInstance &instance);
std::vector<int> actionsOfOneCase(const Formulas &formulas, const RuleInstance &instance);

} // namespace fl
