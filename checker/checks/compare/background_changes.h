// How the declarations of two drafts differ.

#pragma once

#include "checker/checks/compare/matching.h"
#include "checker/results/comparison.h"

namespace fl {

std::vector<BackgroundChange> backgroundChanges(const Regulation &earlier, const Regulation &later,
                                                const Matching &matching);

} // namespace fl
