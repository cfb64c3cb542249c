// Two names for what is likely one thing: "Disclosing Party" where "Discloser" is defined, or two spellings
// of an office.

#pragma once

#include "checker/proofing/capital_names.h"

namespace fl {

std::vector<Remark> variantNames(const LegalText &text, const std::vector<CapitalName> &names);

} // namespace fl
