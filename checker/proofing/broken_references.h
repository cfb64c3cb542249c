// Citations of a provision of this document that does not exist.

#pragma once

#include "checker/results/remark.h"

namespace fl {

std::vector<Remark> brokenReferences(const LegalText &text);
/// Among several documents: the citations that one makes of another.
std::vector<Remark> brokenReferencesAcross(const LegalText &all);

} // namespace fl
