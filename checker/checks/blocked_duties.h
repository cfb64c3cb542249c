// The check that splits nothing: can other rules bar every way of meeting a duty?

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

/// 11, as numbered in docs/findings.md
void checkBlockedDuties(Inquiry &inquiry);

} // namespace fl
