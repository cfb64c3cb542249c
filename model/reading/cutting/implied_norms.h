// Norms that a sentence sets without a verb group of their own.

#pragma once

#include "model/reading/cutting/norm.h"

namespace fl::reading {

/// The norm, and the ban that its "only" puts on all cases but those that it names.
std::vector<Norm> withBanOnOtherCases(const Tokens &tokens, const Norm &norm);

/// The ban in "shall wait 30 days before selling", and the duty in "does not relieve the tenant of paying".
std::vector<Norm> normsImpliedBy(const Tokens &tokens, const Norm &norm);

/// "Only members may vote" is their right, and a ban on whoever is none.
std::vector<Norm> withBanOnOthers(const Tokens &tokens, const Norm &norm);

} // namespace fl::reading
