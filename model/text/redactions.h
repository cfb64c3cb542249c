// Finds where a published copy of a document has blacked something out.

#pragma once

#include "model/text/legal_text.h"

namespace fl {

/// The offset of each mark, in text order. It needs the text's sentences.
std::vector<int> redactionsIn(const LegalText &text);

} // namespace fl
