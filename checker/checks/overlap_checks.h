// Checks 14 to 16 of docs/findings.md, which find two clauses that can both be obeyed and still disagree.
// Where one is only narrower than the other, there is a note and no finding. Each check gives its notes back,
// since a later finding may yet cover them.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

std::vector<Finding> checkCurtailedPermissions(Inquiry &inquiry);
std::vector<Finding> checkReleasedDuties(Inquiry &inquiry);
std::vector<Finding> checkDifferingFigures(Inquiry &inquiry);

} // namespace fl
