// Reads the sentences that say which of several documents prevails.

#pragma once

#include "model/text/legal_text.h"

namespace fl::reading {

struct StatedOrder {
    int sentence = none;
    /// Two or more, of which each prevails over the next.
    std::vector<int> documents{};
};

/// In text order.
std::vector<StatedOrder> ordersStatedIn(const LegalText &text);

} // namespace fl::reading
