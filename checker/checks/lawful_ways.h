// Check 17 of docs/findings.md: an act that no rule forbids, and that the rules together leave no way to do.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

void checkLawfulWays(Inquiry &inquiry);

} // namespace fl
