// What a norm is about, as a few bags of words: its verb, its object and its surroundings.

#pragma once

#include "model/reading/linking/doers.h"

namespace fl::reading {

struct Gist {
    /// What is done, or said to be so: the verb, or the noun of "make a payment".
    Bag deed{};
    /// The heads of what it is done to, and the whole of their phrases.
    Bag things{};
    Bag core{};
    /// Those, and all the other words of the act.
    Bag act{};
    /// All the words of the norm, and of its sentence.
    Bag whole{};
    Bag sentence{};
};

Gist gistOf(const Tokens &tokens, const Norm &norm, const Doer &doer, const WordStock &stock);

} // namespace fl::reading
