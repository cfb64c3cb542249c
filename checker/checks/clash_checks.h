// The checks of two duties against each other, numbered as in docs/findings.md.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

/// 6, or with `reparations` false 9
void checkClashes(Inquiry &inquiry, bool reparations);

} // namespace fl
