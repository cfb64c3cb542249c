// Checks 5, 7, 8 and 13 of docs/findings.md, which each try one rule at a time.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

void checkVacuousRules(Inquiry &inquiry);
/// Finds `plain-and-repaired` too.
void checkForbiddenReparations(Inquiry &inquiry);
void checkSituationalConflictsOfOneDuty(Inquiry &inquiry);
void checkRedundantRules(Inquiry &inquiry);

} // namespace fl
