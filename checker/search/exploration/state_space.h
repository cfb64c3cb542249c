// The states that a few chosen elements can reach together, as a graph.

#pragma once

#include "checker/backends/backend.h"
#include "checker/explain/timeline.h"
#include "views/automaton/graph.h"
#include "views/automaton/part.h"

namespace fl {

/// More states than this are not drawn.
constexpr int mostStates = 60;

struct StateSpace {
    Graph graph{};
    /// There are more than `mostStates`, and the graph holds only some.
    bool tooLarge = false;
    /// The search ran out of effort, so there may be more states and steps than the graph has.
    bool cutShort = false;
};

/// The states that the background lets the selected copies reach together, with the rules left out.
/// Selected actions move phase by phase, in any combination. The other actions that bear on them are
/// carried out one after another, and Replay judges every step. The timeline, if any, is marked as a path.
StateSpace reachableStates(const Theory &theory, const std::vector<Part> &selection,
                           const Timeline *timeline = nullptr, const Cancellation &cancelled = {});

/// The copies that a timeline involves, those that its rules speak of first.
std::vector<Part> involvedParts(const Theory &theory, const Timeline &timeline);

/// The copies that the first instance of each clause speaks of, and one of a declared action with what it
/// depends on.
std::vector<Part> concernedParts(const Theory &theory, const std::vector<int> &clauses, int action);

/// The first few of `parts`, which together have few enough states to be read at a glance.
std::vector<Part> narrowed(const Theory &theory, const std::vector<Part> &parts);

} // namespace fl
