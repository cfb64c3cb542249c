// Rewrites the references to articles in a draft's FL, after an update has renumbered or removed articles.

#pragma once

#include "model/document/splice.h"
#include "model/import/update/matching.h"

namespace fl {

struct CarriedFl {
    /// All speak of the draft's text, and none overlaps another.
    std::vector<Splice> splices{};
    /// The declarations of deleted articles that others still use, in text order.
    std::vector<Span> stillUsed{};
    /// Statements that spoke of what has gone, as they were. They are taken out or shortened.
    std::vector<Statement> dangling{};
};

/// `isDeleted` has an entry for each of the draft's headings.
CarriedFl carryFl(const Regulation &draft, const std::vector<Successor> &successors,
                  const std::vector<bool> &isDeleted);

} // namespace fl
