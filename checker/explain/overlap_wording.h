// Says in words how two clauses disagree that can both be obeyed: the findings of checks 14 to 16, and their
// note.

#pragma once

#include "checker/results/report.h"

namespace fl {

QString describeOverlap(const Theory &theory, const Finding &finding);

} // namespace fl
