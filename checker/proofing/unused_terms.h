// Terms that are defined and never used.

#pragma once

#include "checker/results/remark.h"

namespace fl {

std::vector<Remark> unusedTerms(const LegalText &text);

} // namespace fl
