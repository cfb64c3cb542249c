// Makes the drafter's own sentence say which provision prevails.

#pragma once

#include "checker/checks/mends/proposal.h"
#include "model/prose/phrases.h"

namespace fl {

/// Opens the sentence of the proposal's clause with `frame`, which cites the others as the document would:
/// "Notwithstanding Section 4.2, the Tenant may…". Nothing if a sentence is not known, or would cite itself.
std::optional<Splice> withCitation(const Phrases &phrases, const Proposal &proposal, const char *frame);

} // namespace fl
