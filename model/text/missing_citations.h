// Tells which of the citations that were not found point at a provision that the document should have.

#pragma once

#include "model/text/legal_text.h"

namespace fl {

/// Turns their outcome from `Unknown` to `Missing`.
void markMissingCitations(const Regulation &regulation, LegalText &text);

} // namespace fl
