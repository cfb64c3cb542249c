// Picks, from numbered lines of one kind, the sequence that best explains the whole text.

#pragma once

#include "model/import/numbering/candidates.h"

namespace fl {

/// For labels such as "Article 5", which are headings unless something speaks against it.
Candidates bestWordedSequence(const Candidates &candidates);

/// For "5.", "5.1" and "IV.", which are as likely to be the items of a list.
Candidates bestBareSequence(const Lines &lines, const Candidates &candidates);

} // namespace fl
