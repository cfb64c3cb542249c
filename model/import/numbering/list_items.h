// Tells the decimal items of a list, "31.1" and "31.2" under "…on these grounds:", from decimal articles.

#pragma once

#include "model/import/numbering/candidates.h"

namespace fl {

/// Such an item needs the sentence that opens the list, so it is no candidate for a heading.
void dropDecimalItems(const Lines &lines, Candidates &candidates);

} // namespace fl
