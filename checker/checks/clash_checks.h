// Checks 6 and 9 of docs/findings.md, which try the duties in pairs.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

void checkConflictingReparations(Inquiry &inquiry);
void checkSituationalConflictsOfTwoDuties(Inquiry &inquiry);

} // namespace fl
