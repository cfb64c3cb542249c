// The engine's one entry: a system in, a lasso or a proof out.

#pragma once

#include "checker/engine/lead_search.h"

namespace fl::engine {

/// Answers one question with the words of a reply (see protocol.h). `tried` saves work, and changes no reply.
/// Throws std::bad_alloc.
///
/// Bounded search and BDDs take turns, each with more room than the last time, so a question costs
/// about what the better of the two needs. BDDs are first tried on only the parts that the bounded
/// search blamed: fewer parts allow more runs, so finding none there is already a proof.
std::vector<std::int32_t> decide(const TransitionSystem &system, Approximations &tried);

} // namespace fl::engine
