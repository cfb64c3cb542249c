// The clauses, written out for every agent.

#pragma once

#include "model/logic/grounder.h"

namespace fl {

/// Fills the theory's clauses and rule instances. The background has been expanded.
void expandClauses(Grounder &grounder, const std::vector<int> &switchedOff);

} // namespace fl
