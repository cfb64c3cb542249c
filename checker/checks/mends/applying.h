// The edit that makes a mend in the legal text and in the FL together.

#pragma once

#include "checker/results/mend.h"
#include "checker/results/report.h"

namespace fl {

/// `mend` is one of that finding's. It may read the whole text, which takes a while in a long one.
std::vector<Splice> editWithText(const Report &report, int finding, const Mend &mend);

} // namespace fl
