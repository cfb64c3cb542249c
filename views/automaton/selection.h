// Chooses the elements that a diagram of states shows when the user picks a finding or a timeline.

#pragma once

#include "checker/explain/timeline.h"
#include "views/automaton/part.h"

namespace fl {

/// The copies that a timeline involves, those that its rules speak of first.
std::vector<Part> involvedParts(const Theory &theory, const Timeline &timeline);

/// The copies that the first instance of each clause speaks of, and one of a declared action with what it
/// depends on.
std::vector<Part> concernedParts(const Theory &theory, const std::vector<int> &clauses, int action);

/// The first few of `parts`, which together have few enough states to be read at a glance.
std::vector<Part> narrowed(const Theory &theory, const std::vector<Part> &parts);

} // namespace fl
