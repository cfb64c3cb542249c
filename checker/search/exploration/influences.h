// The copies whose state decides what some selected ones can do: their scopes, the actions that delimit and
// drive them, what those require, and so on.

#pragma once

#include "checker/search/exploration/part.h"

#include <map>
#include <set>

namespace fl {

struct Influences {
    std::set<int> actions{};
    std::set<int> intervals{};
    std::set<int> counters{};
    std::set<int> facts{};
    /// Actions for which it matters how often they have happened, and up to what number.
    std::map<int, int> tallied{};
    /// Actions whose having just finished is a condition of something.
    std::set<int> awaited{};
};

Influences influencesOn(const Theory &theory, const std::vector<Part> &selection);

/// The copies that a formula speaks of.
std::vector<Part> partsOf(const Formulas &formulas, FormulaId formula);

} // namespace fl
