// The diagram of which articles speak of which parts of the background.

#pragma once

#include "views/automaton/graph.h"
#include "views/automaton/part.h"

namespace fl {

/// Which articles declare and use which actions, intervals and counters, looking through macros. A clause
/// outside any article stands for itself. With a selection of declarations, only those and their articles.
Graph articleMap(const Regulation &regulation, const std::vector<Part> &selection = {});

} // namespace fl
