// Check 14: a rule bars a permitted act in some of its cases.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

/// Gives its notes back, since a later finding may yet cover them.
std::vector<Finding> checkCurtailedPermissions(Inquiry &inquiry);

} // namespace fl
