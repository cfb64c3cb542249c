// Of some things there is only one: the governing law, the owner, whoever bears a cost. This finds which a
// norm names.

#pragma once

#include "model/reading/linking/word_stock.h"

namespace fl::reading {

struct Holding {
    /// A line of the list of single values.
    int topic = none;
    Bag holder{};

    /// A law or a court.
    bool isKnownByName() const;
};

std::vector<Holding> holdingsOf(const Tokens &tokens, const Norm &norm, const WordStock &stock,
                                const Bag &mainParties);

/// They give one thing to two holders.
bool haveOtherHolders(const std::vector<Holding> &some, const std::vector<Holding> &others);

} // namespace fl::reading
