// Finds the conflicts between several documents that their order of precedence settles.

#pragma once

#include "checker/checks/check.h"

namespace fl {

/// Adds a note for each to `report`, which is complete. It is no longer so if this is cancelled.
void noteWhatGivesWay(Report &report, const CheckOptions &options, const std::shared_ptr<Memory> &memory,
                      const Cancellation &cancelled);

} // namespace fl
