// Which sentence of one version of a text is which of another, wherever it has moved to.

#pragma once

#include "model/text/legal_text.h"

namespace fl {

/// Either is `none` for a sentence that only one version has.
struct SentencePair {
    int earlier = none;
    int later = none;
    /// But for its own number, and the numbers by which it cites the same provisions.
    bool isSame = false;
};

/// In the order of the later version, and then those that were deleted. The lead-in of a list is part of each
/// of its items, and a table of contents is left out.
std::vector<SentencePair> pairSentences(const LegalText &earlier, const LegalText &later);

} // namespace fl
