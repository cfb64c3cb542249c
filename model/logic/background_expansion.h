// The background theory, written out for every agent.

#pragma once

#include "model/logic/grounder.h"

namespace fl {

/// Gives every agent its copies, and fills the theory's background and performances.
void expandBackground(Grounder &grounder);

} // namespace fl
