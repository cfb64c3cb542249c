// The situation of two duties: that the second arises while the first is in force. They clash if that is
// impossible, and yet possible without either of their rules.

#pragma once

#include "model/logic/theory.h"

namespace fl {

/// An achievement has a situation only with another achievement.
bool haveSituation(const Duty &first, const Duty &second);
/// What holds at the moment at which it begins. `steps` holds too as the second duty arises.
FormulaId situation(Formulas &formulas, const Duty &first, const Duty &second, FormulaId steps);

/// h: what holds while a duty that is no achievement is in force.
FormulaId inForceWhile(const Duty &duty);
/// As a first duty, its situation is only that both arise at one moment.
bool clashesOnlyAtOnce(const Duty &duty);

} // namespace fl
