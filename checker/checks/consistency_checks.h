// Checks 1 to 4 of docs/findings.md: is there any behaviour at all, of the background and then of the rules?

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

/// False if checking stops. Otherwise it leaves a behaviour of the background in `lawless` and `lawful`.
bool checkUnrealizableBackground(Inquiry &inquiry);
void checkDeadActions(Inquiry &inquiry);
/// Each sets the guilty rules aside, and leaves a behaviour that obeys the rest in `lawful`.
void checkNoLegalBehaviour(Inquiry &inquiry);
void checkContradictingObligations(Inquiry &inquiry);

/// Makes an empty baseline respect the background, if anything does. It reports nothing.
Answer settleBackground(Inquiry &inquiry, Baseline &baseline);

} // namespace fl
