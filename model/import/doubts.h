// Warns of oddities in an imported outline, such as a gap in the numbers, which may mean that the text was
// cut in the wrong places.

#pragma once

#include "model/import/outline.h"

namespace fl {

/// Gaps and repeats in the numbers, and a part that holds most of the text: a sentence each.
QStringList doubtsAbout(const Outline &outline);

} // namespace fl
