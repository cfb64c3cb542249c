// What the lawyer has changed in a draft's legal text, cut as a person would track it: whole words, and
// whole sentences where a sentence came or went.

#pragma once

#include "model/redline/text_tokens.h"

namespace fl {

/// In indices of tokens. Either side may be empty. Between two edits, the two texts have equal tokens.
struct TextEdit {
    Span earlier{};
    Span later{};
};

std::vector<TextEdit> editsBetween(const TextTokens &earlier, const TextTokens &later);

/// They have too many words in common to be two different documents.
bool areVersions(const TextTokens &one, const TextTokens &other);

} // namespace fl
