// Puts a new term or amount in the place of the old one, in the drafter's own sentence.

#pragma once

#include "checker/checks/mends/proposal.h"
#include "model/prose/phrases.h"

namespace fl {

/// Nothing if the old figure cannot be told in the legal text.
std::optional<Splice> withNewFigure(const Phrases &phrases, const Proposal &proposal);

} // namespace fl
