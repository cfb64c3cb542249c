// A diagram with no positions yet. All its text is plain, and a line feed breaks a line.

#pragma once

#include "model/ids.h"
#include "model/syntax/diagnostic.h"

namespace fl {

struct Graph {
    enum class Shape {
        Entry, ///< The dot that points at the first state.
        State,
        Fleeting,   ///< A state that must be left at the next step.
        Transition, ///< A step with too much to say for the label of an arrow.
        Article,
        Action,
        Interval,
        Counter
    };

    struct Node {
        QString label{};
        Shape shape = Shape::State;
        /// Where a click leads: one place, or one for each line of the label.
        std::vector<Span> declarations{};
    };

    struct Edge {
        int from = none;
        int to = none;
        QString label{};
        bool dashed = false;
        bool onPath = false;
        /// It stands for an arrow each way.
        bool bothWays = false;
        /// It leads back, and so does not push its end to the right of its start.
        bool returns = false;
    };

    QString title{};
    /// How to read it.
    QString note{};
    /// A map has no direction of flow, so it is spread out and not ranked from left to right.
    bool isMap = false;
    std::vector<Node> nodes{};
    std::vector<Edge> edges{};
    /// The node at each moment of a timeline. Empty with no timeline.
    std::vector<int> path{};

    int add(Node node)
    {
        nodes.push_back(std::move(node));
        return count(nodes) - 1;
    }
    void enterAt(int node) { edges.push_back({add({{}, Shape::Entry, nodes[node].declarations}), node}); }
};

} // namespace fl
