// A rule that calls for an action also forbids its opposite meanwhile. So while an application is still to be
// granted, it must not be refused.

#pragma once

#include "model/logic/priority.h"
#include "model/logic/running_duties.h"

namespace fl {

/// The shape of what the calls of one rule forbid at each moment, giving way to the `winners` as any ban
/// does.
FormulaId forbiddenMeanwhile(Theory &theory, const std::vector<Call> &calls, Priority &priority,
                             const std::vector<int> &winners);

} // namespace fl
