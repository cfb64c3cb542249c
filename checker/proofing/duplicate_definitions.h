// Terms that are defined twice.

#pragma once

#include "checker/results/remark.h"

namespace fl {

std::vector<Remark> duplicateDefinitions(const LegalText &text);

} // namespace fl
