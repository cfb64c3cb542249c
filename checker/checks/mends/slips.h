// Mends for what a drafter is known to write when something else is meant.

#pragma once

#include "checker/checks/mends/proposal.h"
#include "checker/results/report.h"

namespace fl {

std::vector<Proposal> slipsIn(const Regulation &regulation, const Finding &finding);

} // namespace fl
