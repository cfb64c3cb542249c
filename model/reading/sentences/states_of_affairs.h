// Typed sentences that say how things are: "The fees are not refundable." Each is a rule about a fact.

#pragma once

#include "model/reading/sentences/passage.h"

namespace fl {

/// False if the sentence has a modal verb, or tells of something that happens.
bool parseStateOfAffairs(Passage &passage, Range range, Meaning &meaning);

} // namespace fl
