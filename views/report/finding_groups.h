// The findings as the report presents them: explained, grouped by cause and numbered.

#pragma once

#include "checker/explain/explanation.h"
#include "checker/results/report.h"
#include "views/report/pages.h"

namespace fl::memorandum {

struct NumberedFinding {
    const Finding *finding = nullptr;
    Explanation explanation{};
    /// From 1, in the order of printing. It is also the finding's anchor.
    int number = 0;
};

/// Findings with one cause, or a single finding.
using Group = std::vector<NumberedFinding>;

/// The findings that are not accepted, errors first.
std::vector<Group> groupFindings(const Report &report);

Ink inkOf(Severity severity);

} // namespace fl::memorandum
