// Finds the party that a phrase names, such as the tenant in "each of the tenants".

#pragma once

#include "model/reading/sentences/passage.h"

namespace fl {

struct Subject {
    Party party{};
    /// "no tenant", "nobody"
    bool negative = false;
    /// "it", "she"
    bool pronoun = false;
};

/// The range must be a party and nothing more. As the subject of "must", any noun is one that is not known to
/// be a thing; elsewhere it has to be known for a person.
std::optional<Subject> parseParty(Passage &passage, Range range, bool ofNorm);
/// How many words at the start of the range are a party, or 0.
int partyLength(Passage &passage, Range range);

} // namespace fl
