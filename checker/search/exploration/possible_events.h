// The ways in which an action can finish and the values that a fact can take, as far as a regulation can tell
// them apart.

#pragma once

#include "checker/search/exploration/beginning.h"

namespace fl {

std::vector<PhaseChange> endingsOf(const Theory &theory, int index);
std::vector<int> valuesOf(const Theory &theory, int index);

} // namespace fl
