// Tells which sentence of the legal text each statement of FL encodes. The file does not say, so it is told
// by the words that the two share. That is what lets a finding quote and cite a sentence, and a verdict count
// them.

#pragma once

#include "model/text/legal_text.h"

namespace fl {

struct Sources {
    enum class Encoding : std::uint8_t { None, Unreviewed, Reviewed };

    /// For each clause: its sentence, or `none` if its words do not show which it is.
    std::vector<int> ofClause{};
    /// For each sentence.
    std::vector<Encoding> encodings{};
    /// For each heading: the reviewed statements whose words are those of no sentence, such as `F(A)`.
    std::vector<int> unplaced{};
};

/// It is worked out when first asked for, and lasts as long as the regulation.
const Sources &sourcesOf(const Regulation &regulation);

/// It names an action or a fact whose phrase quotes words that were not understood.
bool quotesText(const Regulation &regulation, const Clause &clause);

} // namespace fl
