// What an amendment changes: the rules that either draft adds to the other, and the defects that came or
// went.

#pragma once

#include "checker/checks/check.h"
#include "checker/results/comparison.h"

namespace fl {

/// A draft with more clauses than this is large.
constexpr int clausesCheckedWhole = 100;

enum class DefectSearch {
    None,
    /// In a large draft, only among the clauses nearest to the changes.
    NearChanges,
    Everywhere
};

/// A draft that cannot be obeyed implies every rule.
enum class Contradictions { Count, AreSetAside };

struct CompareResult {
    /// The limit that the two drafts together would pass.
    QString error{};
    /// Nothing if there is an error, or once cancelled.
    std::optional<DraftComparison> comparison{};
};

/// Neither draft has an error. It blocks.
CompareResult compare(const std::shared_ptr<const Regulation> &earlier,
                      const std::shared_ptr<const Regulation> &later, const CheckOptions &options = {},
                      DefectSearch search = DefectSearch::NearChanges, const Cancellation &cancelled = {},
                      Contradictions contradictions = Contradictions::Count);

} // namespace fl
