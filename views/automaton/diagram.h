// From what the panel asks for to a diagram that is ready to draw, or the reason why there is none.

#pragma once

#include "checker/backends/backend.h"
#include "checker/explain/timeline.h"
#include "views/automaton/graph_layout.h"
#include "views/automaton/part.h"

namespace fl {

/// In the order in which the panel offers them.
enum class DiagramKind { States, LifeCycle, Control, Map };

struct DiagramRequest {
    std::shared_ptr<const Theory> theory{};
    DiagramKind kind = DiagramKind::States;
    /// Copies for the reachable states, and otherwise declarations.
    std::vector<Part> selection{};
    std::optional<Timeline> timeline{};
    QFont font{};
};

struct Diagram {
    /// Null if there is nothing to draw.
    std::shared_ptr<const GraphLayout> layout{};
    /// How to read the diagram, or why there is none.
    QString message{};
    /// A smaller selection to offer, where this one is too large.
    std::vector<Part> narrower{};
};

/// Builds a graph and lays it out. It blocks.
Diagram makeDiagram(const DiagramRequest &request, const Cancellation &cancelled = {});

/// Whether a timeline can have come from this theory.
bool fits(const Timeline &timeline, const Theory &theory);

} // namespace fl
