// Words that have the capitals of a defined term, and no definition.

#pragma once

#include "checker/proofing/capital_names.h"

namespace fl {

/// A name that one of `variants` is about has been explained already.
std::vector<Remark> undefinedTerms(const LegalText &text, const std::vector<CapitalName> &names,
                                   const std::vector<Remark> &variants);

} // namespace fl
