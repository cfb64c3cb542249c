// Items read the layout, the palette and the current node as they paint, so a change needs only a repaint.

#include "views/automaton/graph_scene.h"

#include "views/common/colours.h"

#include <QGraphicsItem>
#include <QPainter>

namespace fl {
namespace {

using Shape = Graph::Shape;

constexpr qreal margin = 10;

QPainterPath outlineOf(Shape shape, const QRectF &box)
{
    QPainterPath path;
    const qreal middle = box.center().y();
    if (shape == Shape::Entry) {
        path.addEllipse(box);
    } else if (shape == Shape::Counter) {
        path.addPolygon(QPolygonF({{box.left(), middle},
                                   box.topLeft() + QPointF(10, 0),
                                   box.topRight() - QPointF(10, 0),
                                   {box.right(), middle},
                                   box.bottomRight() - QPointF(10, 0),
                                   box.bottomLeft() + QPointF(10, 0)}));
    } else if (shape == Shape::Article) {
        path.addPolygon(QPolygonF({box.topLeft(), box.topRight() - QPointF(7, 0),
                                   box.topRight() + QPointF(0, 7), box.bottomRight(), box.bottomLeft()}));
    } else if (shape == Shape::Transition || shape == Shape::Interval) {
        path.addRect(box);
    } else {
        path.addRoundedRect(box, 11, 11);
    }
    path.closeSubpath();
    return path;
}

} // namespace

class GraphScene::NodeItem : public QGraphicsItem
{
public:
    NodeItem(const GraphScene &scene, int index)
        : m_scene(scene), m_layout(*scene.m_layout), m_index(index),
          m_onPath(fl::contains(m_layout.graph.path, index))
    {
        setZValue(1);
    }

    QRectF boundingRect() const override { return m_layout.boxes[m_index].adjusted(-2, -2, 2, 2); }

    void paint(QPainter *painter, const QStyleOptionGraphicsItem *, QWidget *) override
    {
        const QPalette palette = m_scene.palette();
        const Shape shape = m_layout.graph.nodes[m_index].shape;
        const QRectF &box = m_layout.boxes[m_index];
        const QColor accent = colours::accent(palette);
        const bool current = m_index == m_scene.m_current;
        const bool stressed = m_onPath || m_index == m_scene.m_pointed;
        const QColor ink = palette.color(current ? QPalette::Base : QPalette::Text);
        const QColor line = stressed ? accent : colours::muted(palette);

        painter->setPen(QPen(line, stressed ? 2.2 : 1));
        painter->setBrush(current ? accent : shape == Shape::Entry ? line : fillOf(shape, palette));
        painter->drawPath(outlineOf(shape, box));
        if (shape == Shape::Fleeting) {
            painter->setPen(current ? ink : line);
            painter->drawRoundedRect(box.adjusted(4, 4, -4, -4), 7, 7);
        }
        painter->setPen(ink);
        painter->setFont(m_layout.font);
        const Qt::Alignment across = shape == Shape::Transition ? Qt::AlignLeft : Qt::AlignHCenter;
        painter->drawText(box.adjusted(8, 0, -8, 0),
                          static_cast<int>(across | Qt::AlignVCenter) | Qt::TextDontClip,
                          m_layout.labels[m_index]);
    }

private:
    QColor fillOf(Shape shape, const QPalette &palette) const
    {
        if (m_onPath || shape == Shape::Article)
            return colours::wash(colours::accent(palette), palette, shape == Shape::Article ? 0.26F : 0.12F);
        if (shape == Shape::Transition || shape == Shape::Action)
            return palette.color(QPalette::Base);
        return colours::wash(palette.color(QPalette::Text), palette, 0.08F);
    }

    const GraphScene &m_scene;
    const GraphLayout &m_layout;
    int m_index;
    bool m_onPath;
};

class GraphScene::EdgeItem : public QGraphicsItem
{
public:
    EdgeItem(const GraphScene &scene, int index)
        : m_scene(scene), m_edge(scene.m_layout->graph.edges[index]), m_route(scene.m_layout->routes[index]),
          m_bounds(m_route.line.boundingRect().adjusted(-10, -10, 10, 10).united(m_route.labelBox))
    {
        setZValue(m_edge.onPath ? 0.5 : 0);
    }

    QRectF boundingRect() const override { return m_bounds; }

    void paint(QPainter *painter, const QStyleOptionGraphicsItem *, QWidget *) override
    {
        const QPalette palette = m_scene.palette();
        const bool pointed = m_edge.from == m_scene.m_pointed || m_edge.to == m_scene.m_pointed;
        const bool stressed = m_edge.onPath || pointed;
        const QColor colour =
            stressed ? colours::accent(palette) : colours::wash(palette.color(QPalette::Text), palette, 0.5F);
        const qreal width = m_edge.onPath ? 2.8 : pointed ? 1.7 : 1;
        painter->strokePath(m_route.line, QPen(colour, width, m_edge.dashed ? Qt::DashLine : Qt::SolidLine));
        painter->setPen(Qt::NoPen);
        painter->setBrush(colour);
        for (const QLineF &arrow : m_route.arrows) {
            const QPointF side = QPointF(arrow.dy(), -arrow.dx()) * (m_edge.onPath ? 0.62 : 0.42);
            painter->drawPolygon(QPolygonF({arrow.p1() + side, arrow.p2(), arrow.p1() - side}));
        }
        const bool aside = !stressed && !m_scene.m_layout->graph.path.empty();
        painter->setPen(stressed ? colour : aside ? colours::muted(palette) : palette.color(QPalette::Text));
        painter->setFont(m_scene.m_layout->font);
        painter->drawText(m_route.labelBox, static_cast<int>(Qt::AlignCenter) | Qt::TextDontClip,
                          m_route.label);
    }

private:
    const GraphScene &m_scene;
    const Graph::Edge &m_edge;
    const GraphLayout::Route &m_route;
    QRectF m_bounds;
};

GraphScene::GraphScene(std::shared_ptr<const GraphLayout> layout, const QPalette &palette)
    : m_layout(std::move(layout))
{
    setPalette(palette);
    for (int edge = 0; edge < count(m_layout->routes); ++edge)
        addItem(new EdgeItem(*this, edge));
    for (int node = 0; node < count(m_layout->boxes); ++node)
        addItem(new NodeItem(*this, node));
    setSceneRect(itemsBoundingRect().adjusted(-margin, -margin, margin, margin));
}

void GraphScene::setMoment(int moment)
{
    const std::vector<int> &path = m_layout->graph.path;
    m_current = moment >= 0 && moment < count(path) ? path[moment] : none;
    update();
}

void GraphScene::setPointedNode(int node)
{
    if (std::exchange(m_pointed, node) != node)
        update();
}

int GraphScene::nodeAt(QPointF point) const
{
    const std::vector<QRectF> &boxes = m_layout->boxes;
    const auto found =
        std::find_if(boxes.begin(), boxes.end(), [point](const QRectF &box) { return box.contains(point); });
    return found == boxes.end() ? none : static_cast<int>(found - boxes.begin());
}

std::optional<Span> GraphScene::declarationAt(QPointF point) const
{
    const int node = nodeAt(point);
    if (node == none || m_layout->graph.nodes[node].declarations.empty())
        return std::nullopt;
    const std::vector<Span> &spans = m_layout->graph.nodes[node].declarations;
    const QRectF &box = m_layout->boxes[node];
    const int line = static_cast<int>((point.y() - box.top()) / box.height() * count(spans));
    return spans[std::min(line, count(spans) - 1)];
}

} // namespace fl
