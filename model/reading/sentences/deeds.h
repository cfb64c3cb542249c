// Reads the acts that a norm is about, such as "pay a late fee of $50" or "answer or give reasons".

#pragma once

#include "model/reading/sentences/passage.h"

namespace fl {

struct Deeds {
    std::vector<Deed> deeds{};
    /// They are joined by "and".
    bool each = false;
};

/// The range opens with a verb in one of `forms`. Where `denied`, "and" is no way to join two acts.
Deeds parseDeeds(Passage &passage, Range range, const Party &party, unsigned forms, bool denied);
/// "more than $2,400", which must open the range. Moves the range past it.
std::optional<Bound> takeBound(const Passage &passage, Range &range, bool *isMoney = nullptr);
/// Lifts an amount out of the words of a deed.
std::optional<Bound> liftAmount(Passage &passage, Range range);

} // namespace fl
