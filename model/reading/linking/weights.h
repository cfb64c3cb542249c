// Adds up the signs of a guess, by the weights of resources/words/weights.txt.

#pragma once

#include "model/reading/linking/signs.h"

namespace fl::reading {

/// The logarithm of the odds that the two norms conflict, less that of the least odds worth a question.
double scoreOf(const Signs &signs, bool isOfFigures);

} // namespace fl::reading
