// The diagram of the states that some selected elements can reach together.

#pragma once

#include "checker/explain/timeline.h"
#include "checker/search/exploration/state_space.h"
#include "views/automaton/graph.h"

namespace fl {

/// `space` is that of the `selection`.
Graph stateGraph(const Theory &theory, const std::vector<Part> &selection, const StateSpace &space,
                 const Timeline *followed = nullptr);

} // namespace fl
