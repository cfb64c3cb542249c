// How rules are read when the question is whether an act can lawfully be done at all.

#pragma once

#include "model/logic/theory.h"

namespace fl {

/// With each `φ at least D ago` speaking of the latest φ.
FormulaId ofTheLatest(Formulas &formulas, FormulaId formula);

/// Whether the instance is broken by doing the action, whatever the circumstances.
bool forbidsOutright(Theory &theory, const RuleInstance &instance, int action);
/// The same for any instance of the rule, and any action.
bool forbidsAnyOutright(Theory &theory, int clause);

} // namespace fl
