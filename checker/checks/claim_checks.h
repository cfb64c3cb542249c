// The checks of permissions and questions, numbered as in docs/findings.md.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

/// 10
void checkPermissions(Inquiry &inquiry);
/// 12, after 10
void checkPenalisedPermissions(Inquiry &inquiry);
void answerQuestions(Inquiry &inquiry);

} // namespace fl
