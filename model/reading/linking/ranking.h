// Which norms prevail over which: by a "notwithstanding" or a "subject to", or as a proviso does over what it
// stands beside.

#pragma once

#include "model/reading/linking/profile.h"

namespace fl::reading {

/// What a norm says that it prevails over, or gives way to.
struct Rank {
    bool prevails = true;
    /// All the sentences of its own document, if it speaks of the rest.
    std::optional<Range> theRest{};
    /// Other documents of the draft that it names whole.
    std::map<int, Range> documents{};
    /// Each as the range of its sentences.
    std::vector<Range> sentences{};
    /// The headings of the draft that it cites whole.
    std::vector<int> headings{};

    bool covers(int sentence) const;
};

std::vector<Rank> ranksOf(const LegalText &text, const Profile &profile);

/// It calls itself an exception to some provision, and that is none of another law.
bool overridesOwnText(const LegalText &text, const Tokens &tokens);

} // namespace fl::reading
