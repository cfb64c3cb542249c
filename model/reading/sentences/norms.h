// Sentences that command, forbid or permit, and the penalties that follow them.

#pragma once

#include "model/reading/sentences/passage.h"

namespace fl {

/// Whether a word of the range makes it a norm.
bool hasModal(const Passage &passage, Range range);
/// Adds to `meaning`, which holds what the sentences before it in the article say. `paragraph` is its letter
/// or number.
void parseNorms(Passage &passage, Range range, Meaning &meaning);
/// "Can a tenant leave without having paid the rent"
Norm parseQuestion(Passage &passage, Range range);

} // namespace fl
