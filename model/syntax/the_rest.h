// Writes `a prevails over the rest` and `the rest prevails over a` out into priorities between clauses.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

bool isTheRest(const ClauseList &list);

/// Adds to each clause's `yieldsTo`, which holds the priorities that name both sides. It makes no circle.
void rankAgainstTheRest(Regulation &regulation);

} // namespace fl
