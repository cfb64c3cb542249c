// One defect can give a page of findings, as a ban on an act that twenty duties need does. This finds the one
// mend that clears them all, so that they can be shown as one.

#pragma once

#include "checker/checks/check.h"

namespace fl {

/// Gives such findings their `commonMend`. `report` is complete, and `options` are those of its check.
void foldFindings(Report &report, const CheckOptions &options, const std::shared_ptr<Memory> &memory,
                  const Cancellation &cancelled = {});

} // namespace fl
