// Check 15: one clause demands an act, and another says that it need not be done.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

/// Gives its notes back, since a later finding may yet cover them.
std::vector<Finding> checkReleasedDuties(Inquiry &inquiry);

} // namespace fl
