// Mends for a finding. Each is offered only after a check of the mended draft has shown that it removes the
// finding, adds none, and leaves nothing more undecided. `NewReview` may then take its wording away.

#pragma once

#include "checker/checks/check.h"
#include "checker/results/mend.h"

namespace fl {

/// The first few get their mends worked out unasked: in the window, and for the PDF.
std::vector<int> findingsMendedUnasked(const Report &report);

/// `report` is complete, and `options` are those of its check. It blocks, and gives nothing once cancelled.
/// With the memory of that check, each trial asks only what its edit touches.
std::optional<std::vector<Mend>> mendsOf(const Report &report, int finding, const CheckOptions &options,
                                         const std::shared_ptr<Memory> &memory,
                                         const Cancellation &cancelled = {});

/// Adds those of the first findings that `known` lacks.
Mends firstMends(const Report &report, const CheckOptions &options, const std::shared_ptr<Memory> &memory,
                 Mends known = {}, const Cancellation &cancelled = {});

} // namespace fl
