// A whole legal text as it is read: the norms of each sentence, and the sentences related to it. Each is
// worked out when first asked for, and lasts as long as the regulation.

#pragma once

#include "model/reading/linking/related.h"
#include "model/syntax/regulation.h"

namespace fl::reading {

/// One for each sentence of the legal text. Of a text in a language that is not read, none has a norm.
const std::vector<CutSentence> &cutSentencesOf(const Regulation &regulation);

struct TextReading {
    const std::vector<CutSentence> &sentences;
    WordStock stock;
    std::vector<std::vector<Related>> related;
};

const TextReading &readingOf(const Regulation &regulation);

} // namespace fl::reading
