// The cases that a norm is for, by the words that it affirms and those that it denies.

#pragma once

#include "model/reading/linking/word_stock.h"

namespace fl::reading {

struct Cases {
    /// The words of its conditions, and of what was not understood.
    Bag words{};
    /// Of those, and of its subject and its object. What an exception affirms counts as denied.
    Bag affirmed{};
    Bag denied{};
    /// It has a "not" in a condition or a description, other than the "without" of "without consent".
    bool hasNegation = false;
    /// 1 above a limit, -1 below one, and 0 if it has neither or both.
    int side = 0;
};

Cases casesOf(const Tokens &tokens, const Norm &norm, const WordStock &stock);

/// The weight of the words that one affirms and the other denies.
double weightOpposed(const Cases &one, const Cases &other);

} // namespace fl::reading
