// Nodes are named by number, so the user's text appears only in labels, where it is escaped.

#include "views/automaton/dot_export.h"

#include "model/logic/theory.h"
#include "views/automaton/life_cycles.h"

namespace fl {
namespace {

/// Graphviz reads backslash sequences and HTML entities even in a quoted label.
QString quoted(QString text)
{
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\n");
    return '"' + text + '"';
}

const char *attributesOf(Graph::Shape shape)
{
    switch (shape) {
    case Graph::Shape::Entry:
        return "shape=point";
    case Graph::Shape::State:
    case Graph::Shape::Action:
        return "shape=box, style=rounded";
    case Graph::Shape::Fleeting:
        return "shape=box, style=rounded, peripheries=2";
    case Graph::Shape::Article:
        return "shape=note";
    case Graph::Shape::Counter:
        return "shape=hexagon";
    case Graph::Shape::Transition:
    case Graph::Shape::Interval:
        break;
    }
    return "shape=box";
}

QString bodyOf(const Graph &graph, const QString &prefix, const QString &indent)
{
    const auto name = [&prefix](int node) { return prefix + QString::number(node); };
    QString text = indent + "label=" + quoted(graph.title) + ";\n";
    for (int i = 0; i < count(graph.nodes); ++i) {
        const Graph::Node &node = graph.nodes[i];
        text += indent + name(i) + " [label=" + quoted(node.label) + ", " + attributesOf(node.shape) + "];\n";
    }
    for (const Graph::Edge &edge : graph.edges) {
        text += indent + name(edge.from) + " -> " + name(edge.to) + " [label=" + quoted(edge.label) +
                (edge.dashed ? ", style=dashed" : "") + (edge.onPath ? ", penwidth=3" : "") +
                (edge.bothWays ? ", dir=both" : "") + "];\n";
    }
    return text;
}

QString digraph(const QString &body)
{
    return "digraph formalex {\n    rankdir=LR;\n    labelloc=t;\n" + body + "}\n";
}

} // namespace

QString exportDot(const Theory &theory)
{
    const Regulation &regulation = *theory.regulation;
    const LifeCycles cycles(regulation);
    QString body = "    label=" + quoted(regulation.title()) + ";\n";
    int clusters = 0;
    const auto addCluster = [&](const Graph &graph) {
        const QString name = QString::number(clusters++);
        body +=
            "    subgraph cluster_" + name + " {\n" + bodyOf(graph, 'g' + name + '_', "        ") + "    }\n";
    };
    addCluster(cycles.control());
    for (const Part part : declaredParts(regulation))
        addCluster(cycles.of(part));
    return digraph(body);
}

QString toDot(const Graph &graph)
{
    return digraph(bodyOf(graph, "n", "    "));
}

} // namespace fl
