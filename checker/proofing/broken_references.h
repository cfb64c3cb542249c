// Citations of a provision of this document that does not exist.

#pragma once

#include "checker/results/remark.h"

namespace fl {

std::vector<Remark> brokenReferences(const LegalText &text);

} // namespace fl
