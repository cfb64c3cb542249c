// Finds the entries of a table of contents among the numbered lines.

#pragma once

#include "model/import/numbering/candidates.h"

namespace fl {

void markContents(const Lines &lines, Candidates &candidates);

} // namespace fl
