// Leases list what a party takes on in items that have no modal: "To pay the rent", "Not to keep pets".

#pragma once

#include "model/reading/cutting/anchors.h"

namespace fl::reading {

/// Of a sentence that opens so, alone or under a lead-in in which somebody agrees or undertakes.
std::optional<Anchor> undertakingIn(const Tokens &tokens, Range range);

} // namespace fl::reading
