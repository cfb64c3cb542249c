// Finds what is printed across a page's text: a watermark, or a stamp up the margin. It would fall into the
// middle of the lines that it passes.

#pragma once

#include "model/import/omissions.h"
#include "model/import/pdf/placed_word.h"

#include <array>

namespace fl {

/// The page's own words, out of those that `PdfPages::words` gives. The others go to `leftOut`.
std::vector<PlacedWord> withoutOverprints(std::array<std::vector<PlacedWord>, 4> byTurn, Passages &leftOut);

} // namespace fl
