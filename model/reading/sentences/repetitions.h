// Counts in typed sentences: "more than once in 6 months". Their words are cues for much else, so they are
// taken out before a sentence is parsed, and given to their acts afterwards.

#pragma once

#include "model/reading/sentences/vocabulary.h"

namespace fl {

struct LiftedRepetition {
    Repetition repetition{};
    /// Where the word before it ends.
    int after = 0;
};

std::vector<LiftedRepetition> liftRepetitions(const Vocabulary &vocabulary, Words &words);
/// Throws Misunderstanding for one that follows no act, or the last of several.
void attachRepetitions(const std::vector<LiftedRepetition> &repetitions, Meaning &meaning);

} // namespace fl
