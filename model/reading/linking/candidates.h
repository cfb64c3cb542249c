// Goes through the guesses that could be made between the norms of related sentences.

#pragma once

#include "model/reading/linking/answers.h"
#include "model/reading/linking/related.h"
#include "model/reading/linking/signs.h"

#include <functional>

namespace fl::reading {

/// The sentences that an answer is about count as related. No guess has a score yet.
void forEachCandidate(const LegalText &text, const std::vector<Profile> &profiles,
                      const std::vector<std::vector<Related>> &related, const Answers &answers,
                      const std::function<void(const Guess &, const Signs &)> &take);

} // namespace fl::reading
