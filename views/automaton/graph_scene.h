// The items of a laid-out graph. Pointing at a node picks out its edges.

#pragma once

#include "views/automaton/graph_layout.h"

#include <QGraphicsScene>

namespace fl {

class GraphScene : public QGraphicsScene
{
public:
    GraphScene(std::shared_ptr<const GraphLayout> layout, const QPalette &palette);

    const std::shared_ptr<const GraphLayout> &layout() const { return m_layout; }
    /// Fills the node that the graph's path is on at this moment.
    void setMoment(int moment);
    int currentNode() const { return m_current; }
    void setPointedNode(int node);
    /// `none` where there is no node.
    int nodeAt(QPointF point) const;
    /// A node that speaks of several elements leads to the one on the line that was clicked.
    std::optional<Span> declarationAt(QPointF point) const;

private:
    class NodeItem;
    class EdgeItem;

    std::shared_ptr<const GraphLayout> m_layout;
    int m_current = none;
    int m_pointed = none;
};

} // namespace fl
