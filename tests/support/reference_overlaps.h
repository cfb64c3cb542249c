// Checks 14 to 17 for the reference check.

#pragma once

#include "tests/support/reference_search.h"

namespace fl::test {

/// `binding` are the rules that remain and bind somebody.
void addOverlaps(ReferenceSearch &search, const RuleSet &inForce, const std::vector<int> &binding,
                 Report &report);

} // namespace fl::test
