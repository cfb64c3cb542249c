// Finds which leads a proof needs, from the lassos that no times fit.

#pragma once

#include "checker/engine/circuit.h"
#include "checker/engine/leads.h"

namespace fl::engine {

/// The leads that rule out a lasso whose first bits are those of `circuit`. Sorted, and none if times seem to
/// fit it.
std::vector<Lead> leadsAgainst(const BitLasso &lasso, const Circuit &circuit);

} // namespace fl::engine
