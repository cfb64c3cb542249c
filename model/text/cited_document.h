// Tells from the words around a citation which document it points into: "Section 5 hereof", "section 12 of
// the Housing Act", "Article 1 thereof", "Ley 24.240, art. 5".

#pragma once

#include "model/text/citations.h"

namespace fl {

/// Sets the citation's `document` or `documentWord`. `cited` is its words, within `range`.
void readCitedDocument(const Words &words, Range range, Range cited, CitationStep::Level level,
                       Citation &citation);

/// Whether the name of another law ends just before this word.
bool isNamedBefore(const Words &words, Range range, int at);
/// Whether this word is part of the name of a law, and not of "this Act".
bool namesLaw(const Words &words, int at);

} // namespace fl
