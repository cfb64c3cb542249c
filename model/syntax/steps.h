// Settles the step in which amounts and facts move: 0.01 in a file whose finest number is 12.50. From here on
// they are whole numbers of that step, so nothing that checks a draft needs to know of decimals.

#pragma once

#include "model/syntax/regulation.h"
#include "model/syntax/symbols.h"

namespace fl {

/// Gives each action and fact its `places`, and writes every number that it is compared with in those. A
/// quantity whose numbers are too large for the file's step gets the finest step that they allow.
void settleSteps(Regulation &regulation, Symbols &symbols);

QString describeTooManySteps();

} // namespace fl
