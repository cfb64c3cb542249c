// Ranks, for each sentence of a legal text, the others on its subject.

#pragma once

#include "model/reading/linking/gist.h"

namespace fl::reading {

struct Related {
    int sentence = none;
    /// From 0 to about 1.
    double closeness = 0;
};

/// For each sentence, at most `most` others, the most closely related first. A lead-in has none and is none.
std::vector<std::vector<Related>> relatedSentences(const std::vector<CutSentence> &sentences,
                                                   const WordStock &stock, int most);

} // namespace fl::reading
