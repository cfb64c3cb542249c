// Typed sentences that link two names: "Selling the data is a way of disclosing the data."

#pragma once

#include "model/reading/sentences/passage.h"

namespace fl {

/// False if the sentence is none of these.
bool parseLinkSentence(Passage &passage, Range range, Meaning &meaning);

} // namespace fl
