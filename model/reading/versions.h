// Reads two versions of a text so that their FL can be compared: a name or a label that both have stands for
// the same thing in both.

#pragma once

#include "model/text/sentence_pairs.h"

namespace fl {

struct Versions {
    std::shared_ptr<const Regulation> earlier{};
    std::shared_ptr<const Regulation> later{};
    std::vector<SentencePair> sentences{};
};

/// Only the legal text of each counts, with the answers that either has stored. Neither has an error.
Versions readVersions(const Regulation &earlier, const Regulation &later);

} // namespace fl
