// Diagrams as text in Graphviz's DOT language, for other tools to draw.

#pragma once

#include <QString>

namespace fl {

struct Graph;
struct Theory;

/// One Graphviz graph with a cluster for the control automaton and one for each element's life cycle.
QString exportDot(const Theory &theory);

QString toDot(const Graph &graph);

} // namespace fl
