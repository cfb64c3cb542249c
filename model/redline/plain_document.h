// A new Word file with a draft's headings and legal text, for a source that is not Word.

#pragma once

#include "model/redline/text_tokens.h"

namespace fl {

/// `tokens` are those of `draft`. Empty if it cannot be packed.
QByteArray plainDocument(const Regulation &draft, const TextTokens &tokens);

} // namespace fl
