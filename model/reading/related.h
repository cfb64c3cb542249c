// Ranks, for each sentence of a legal text, the others on its subject.

#pragma once

#include "model/text/legal_text.h"

namespace fl {

/// For each sentence, at most `most` others, the most closely related first. A lead-in has none and is none.
std::vector<std::vector<int>> relatedSentences(const LegalText &text, int most);

} // namespace fl
