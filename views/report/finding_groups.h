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

    bool isGuessed() const { return !explanation.assumes.isEmpty(); }
    /// "Error", "Warning" or "To confirm".
    QString standing() const;
    Ink ink() const;
};

/// Findings with one cause, or a single finding.
using Group = std::vector<NumberedFinding>;

/// The findings that are not accepted: the errors, the warnings, and those that rest on a guess.
std::vector<Group> groupFindings(const Report &report);

} // namespace fl::memorandum
