// Finds the lines that look like the headings of articles and were left in the text of the article before, so
// that the user can be told.

#pragma once

#include "model/import/numbering/headings.h"

namespace fl {

/// Quotations, tables of contents and wrapped citations do not count.
Passages foldedHeadings(const Lines &lines, const Candidates &candidates,
                        const std::vector<FoundHeading> &found);

} // namespace fl
