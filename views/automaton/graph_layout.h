// Gives a graph's nodes their boxes and its edges their curves.

#pragma once

#include "views/automaton/graph.h"

#include <QFont>
#include <QPainterPath>

#include <optional>

namespace fl {

/// More nodes than this are not laid out.
constexpr int mostNodes = 600;

/// A graph with a place for everything.
struct GraphLayout {
    struct Route {
        QPainterPath line{};
        /// Each runs from the end of the line to the tip.
        std::vector<QLineF> arrows{};
        QString label{};
        QRectF labelBox{};
    };

    Graph graph{};
    QFont font{};
    /// For each node, its outline's box and its label with the long lines broken.
    std::vector<QRectF> boxes{};
    QStringList labels{};
    std::vector<Route> routes{};
};

/// Asks Graphviz, which gets only the sizes of the labels and never their text. It blocks, and is safe on
/// any thread. Nothing if Graphviz fails.
std::optional<GraphLayout> layOut(Graph graph, const QFont &font);

} // namespace fl
