// Tells where the text of several documents speaks of one of them: "this Order Form", "the Master Agreement",
// "the MSA", "el Contrato Marco".

#pragma once

#include "model/text/legal_text.h"

namespace fl {

/// In text order.
std::vector<DocumentMention> mentionsOfDocuments(const LegalText &text);

/// The other document that is named with a citation, or `none`. The text has its mentions.
int documentCitedBy(const LegalText &text, const Citation &citation);

} // namespace fl
