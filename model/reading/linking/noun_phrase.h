// Finds what a phrase is about.

#pragma once

#include "model/reading/cutting/tokens.h"

namespace fl::reading {

struct NounPhrase {
    std::vector<int> heads{};
    /// Where it ends, with what it is "of".
    int end = 0;
};

/// The first in the range. It may open with a preposition, as in "comply with the law".
NounPhrase nounPhraseIn(const Tokens &tokens, Range range);

} // namespace fl::reading
