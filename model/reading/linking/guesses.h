// Guesses which related norms speak of one thing.

#pragma once

#include "model/reading/linking/answers.h"
#include "model/reading/linking/pairing.h"
#include "model/reading/linking/related.h"

namespace fl::reading {

/// The safest first. It notes in the profiles what the guesses need of them.
std::vector<Guess> guessLinks(const LegalText &text, std::vector<Profile> &profiles,
                              const std::vector<std::vector<Related>> &related, const WordStock &stock,
                              const Answers &answers);

} // namespace fl::reading
