// The words of a sentence that a finding turns on: the modal, the act and the figures of its norm.

#pragma once

#include "checker/results/report.h"

namespace fl {

/// In text order, and apart from each other. Those of a list item may lie in its lead-in.
std::vector<Span> clashingWords(const Regulation &regulation, const Finding &finding, int sentence);

} // namespace fl
