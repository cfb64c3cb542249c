// Mends that say which rule has its way: by a priority, or by leaving one rule's case out of the other.

#pragma once

#include "checker/checks/mends/proposal.h"
#include "checker/results/report.h"

namespace fl {

std::vector<Proposal> prioritiesFor(const Regulation &regulation, const Finding &finding);
/// The clause over the others, and the others over it. Many others are named as "the rest".
std::vector<Proposal> prioritiesBetween(const Regulation &regulation, int clause, std::vector<int> others);
/// Each inner list has ways to exempt from one rule, the likeliest first. One of them is enough.
std::vector<std::vector<Proposal>> exemptionsFor(const Regulation &regulation, const Finding &finding);

} // namespace fl
