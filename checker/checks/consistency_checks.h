// The checks that there is any behaviour at all, numbered as in docs/findings.md.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

/// 1. False if checking stops.
bool checkBackground(Inquiry &inquiry);
/// 2
void checkDeadActions(Inquiry &inquiry);
/// 3, or with Force::Strict 4. Sets the guilty aside, and leaves a legal behaviour of the rest in `lawful`.
void checkConsistency(Inquiry &inquiry, Force force);

/// Makes an empty baseline respect the background, if anything does. It reports nothing.
Answer settleBackground(Inquiry &inquiry, Baseline &baseline);

} // namespace fl
