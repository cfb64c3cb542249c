// The terms and amounts in a finding, each as a figure that can be turned up or down.

#pragma once

#include "checker/checks/mends/proposal.h"
#include "checker/results/report.h"

#include <functional>

namespace fl {

struct Figure {
    int value = 0;
    /// Values on one side of it at which something may change, the nearest first. Not empty.
    std::vector<int> guesses{};
    std::function<Proposal(int value)> turnedTo{};
};

/// One for each way that a figure can go. They refer to `regulation` and `finding`.
std::vector<Figure> figuresIn(const Regulation &regulation, const Finding &finding);
/// For two clauses that differ in a figure: each takes the other's.
std::vector<Proposal> alignmentsFor(const Regulation &regulation, const Finding &finding);

} // namespace fl
