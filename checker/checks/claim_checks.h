// Checks 10 and 12 of docs/findings.md, which try the permissions, and the answers to the draft's own
// questions.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

/// It also lists in the report whether each permission can be used.
void checkImpossiblePermissions(Inquiry &inquiry);
/// Goes by that list.
void checkPenalisedPermissions(Inquiry &inquiry);
void answerQuestions(Inquiry &inquiry);

} // namespace fl
