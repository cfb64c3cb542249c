// Cuts the legal text under each heading into its numbered items and its sentences, and notes the citations
// and the quantities in them.

#pragma once

#include "model/text/legal_text.h"

namespace fl {

/// `text` has its `text` and its `language`.
void cutIntoSentences(const Regulation &regulation, LegalText &text);

} // namespace fl
