// Gives a norm its terms and its amounts.

#pragma once

#include "model/reading/cutting/norm.h"

namespace fl::reading {

/// `timeGiven` has the term of "has 90 days to complain", if there is one.
void takeFigures(const Tokens &tokens, Range timeGiven, Norm &norm);

} // namespace fl::reading
