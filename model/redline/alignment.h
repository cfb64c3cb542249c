// Pairs the tokens that two long texts share, in order, as `diff` pairs lines.

#pragma once

#include "model/redline/text_tokens.h"

namespace fl {

/// For each token of `from`: the index of its equal in `to`, or `none`. The indices rise.
std::vector<int> alignTokens(const TextTokens &from, const TextTokens &to);

} // namespace fl
