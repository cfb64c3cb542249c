// The mend of last resort: to strike a clause out. A flat ban and a flat permission leave no other.

#pragma once

#include "checker/checks/mends/proposal.h"
#include "checker/results/report.h"

namespace fl {

/// Nothing if it shares a line with another clause.
std::optional<Proposal> removalOf(const Regulation &regulation, int clause);
std::vector<Proposal> removalsFor(const Regulation &regulation, const Finding &finding);

} // namespace fl
