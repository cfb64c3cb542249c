// Citations of a provision that exists, but is not what the words around the citation say it is.

#pragma once

#include "checker/results/remark.h"

namespace fl {

std::vector<Remark> misdirectedReferences(const LegalText &text);

} // namespace fl
