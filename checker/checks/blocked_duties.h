// Check 11 of docs/findings.md. Unlike checks 6 to 9 it takes a rule whole, and sees any number of others.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

void checkBlockedDuties(Inquiry &inquiry);

} // namespace fl
