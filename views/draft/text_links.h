// Where the citations and the defined terms of a legal text lead, and what stands there.

#pragma once

#include "model/text/legal_text.h"
#include "views/draft/annotations.h"

namespace fl {

/// A citation has the accent, and a term is quiet. The note of each quotes what it leads to.
std::vector<TextMark> linkMarks(const LegalText &text);

/// Where the citation or the term at this place leads.
std::optional<Span> targetOfLink(const LegalText &text, int offset);

/// Its number and caption, or else its first sentence.
Span placeOfProvision(const LegalText &text, int provision);
/// Cut short at a space, if it is longer than `longest`.
QString abridged(const QString &words, int longest);

} // namespace fl
