// The part of a large draft that lies nearest to what an amendment changed.

#pragma once

#include "checker/checks/check.h"
#include "checker/results/comparison.h"
#include "checker/search/network.h"

namespace fl {

/// The changed clauses, and about `more` others. `changed` are clauses of the network's theory.
Focus neighbourhoodOf(const Network &network, const std::vector<int> &changed,
                      const std::vector<BackgroundChange> &background, int more);

} // namespace fl
