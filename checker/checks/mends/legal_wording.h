// What the legal text could say, so that it agrees with the mended FL.

#pragma once

#include "checker/checks/mends/proposal.h"

namespace fl {

/// `mended` is `regulation` with the proposal's splices.
Mend mendOf(const Regulation &regulation, const Regulation &mended, const Proposal &proposal);

} // namespace fl
