// Makes sure that no negation, exception or figure of a sentence is lost between its norms.

#pragma once

#include "model/reading/cutting/norm.h"

namespace fl::reading {

/// The stretches that have one, and that count in none of the norms.
std::vector<Range> weightyLeftovers(const Tokens &tokens, const std::vector<Norm> &norms);

} // namespace fl::reading
