// Tells the commas of a list from those that end a phrase.

#pragma once

#include "model/reading/cutting/tokens.h"

namespace fl::reading {

bool opensRelative(const Tokens &tokens, int at);
/// "a, b or c" goes on over its commas.
bool continuesList(const Tokens &tokens, int comma, int end);

} // namespace fl::reading
