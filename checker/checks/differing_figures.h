// Check 16: two clauses say the same but for one term or number.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

/// Gives its notes back, since a later finding may yet cover them.
std::vector<Finding> checkDifferingFigures(Inquiry &inquiry);

} // namespace fl
