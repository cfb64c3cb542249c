// Finds the sentences that the lawyer's answers are about, in a text that may have changed since.

#pragma once

#include "model/text/legal_text.h"

#include <map>

namespace fl::reading {

/// Whether two sentences, the earlier first, speak of one thing.
using Answers = std::map<std::pair<int, int>, bool>;

/// It is worked out when first asked for, and lasts as long as the regulation.
const Answers &answersOf(const Regulation &regulation);

} // namespace fl::reading
