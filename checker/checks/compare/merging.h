// Two drafts laid together as one regulation, so that the rules of either can be tried against the other.

#pragma once

#include "checker/checks/compare/matching.h"

namespace fl {

/// It has the later draft's declarations, then those that only the earlier has; and the later draft's
/// clauses, then all of the earlier's. It has an error if their numbers fit no one step.
Regulation merged(const Regulation &earlier, const Regulation &later, const Matching &matching);

} // namespace fl
