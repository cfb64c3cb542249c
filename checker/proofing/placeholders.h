// Blanks that were left to be filled in: "[AMOUNT]", "____", "TBD".

#pragma once

#include "checker/results/remark.h"

namespace fl {

std::vector<Remark> placeholders(const LegalText &text);

} // namespace fl
