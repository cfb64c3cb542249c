// The graph follows the size of the view until the user zooms. A press and release with no drag is a click.

#include "views/automaton/graph_view.h"

#include "model/tr.h"

#include <QApplication>
#include <QKeyEvent>

#include <cmath>

namespace fl {
namespace {

constexpr qreal zoomStep = 1.25;
constexpr qreal smallestScale = 0.02;
constexpr qreal readableScale = 0.68;
constexpr qreal largestFit = 1.25;
constexpr qreal largestScale = 5;

} // namespace

GraphView::GraphView(QWidget *parent) : QGraphicsView(parent)
{
    setAccessibleName(Tr::tr("Diagram"));
    setRenderHint(QPainter::Antialiasing);
    setDragMode(ScrollHandDrag);
    viewport()->setMouseTracking(true);
}

void GraphView::setGraph(std::shared_ptr<const GraphLayout> layout)
{
    setScene(nullptr);
    m_scene = layout ? std::make_unique<GraphScene>(std::move(layout), palette()) : nullptr;
    setScene(m_scene.get());
    m_keyNode = none;
    m_smallestFit = readableScale;
    refit();
    setMoment(m_moment);
}

void GraphView::setMoment(int moment)
{
    m_moment = moment;
    if (!m_scene)
        return;
    m_scene->setMoment(moment);
    if (m_scene->currentNode() != none)
        ensureVisible(m_scene->layout()->boxes[m_scene->currentNode()], 40, 20);
}

void GraphView::zoomBy(qreal factor)
{
    m_smallestFit.reset();
    const qreal now = transform().m11();
    const qreal change = std::clamp(now * factor, smallestScale, largestScale) / now;
    scale(change, change);
}

void GraphView::fitAll()
{
    m_smallestFit = smallestScale;
    refit();
}

void GraphView::refit()
{
    if (!m_scene || !m_smallestFit)
        return;
    const QSizeF room = maximumViewportSize() - QSize(4, 4);
    const qreal whole = std::min(room.width() / m_scene->width(), room.height() / m_scene->height());
    const qreal fitted = std::clamp(whole, *m_smallestFit, largestFit);
    setTransform(QTransform::fromScale(fitted, fitted));
    centerOn(m_scene->sceneRect().center());
    if (!m_scene->layout()->graph.isMap && !m_scene->layout()->boxes.empty())
        ensureVisible(m_scene->layout()->boxes[std::max(0, m_scene->currentNode())]);
}

Picture GraphView::picture() const
{
    if (!m_scene)
        return {};
    const auto scene = std::make_shared<GraphScene>(m_scene->layout(), paperPalette());
    scene->setMoment(m_moment);
    return {m_scene->layout()->graph.title, scene->sceneRect().size(), [scene](QPainter &painter) {
                painter.setRenderHint(QPainter::Antialiasing);
                scene->render(&painter, QRectF({}, scene->sceneRect().size()));
            }};
}

void GraphView::activateAt(QPointF scenePoint)
{
    if (const std::optional<Span> span = m_scene->declarationAt(scenePoint))
        emit declarationActivated(*span);
}

void GraphView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange && m_scene) {
        m_scene->setPalette(palette());
        m_scene->update();
    }
    QGraphicsView::changeEvent(event);
}

void GraphView::resizeEvent(QResizeEvent *event)
{
    QGraphicsView::resizeEvent(event);
    refit();
}

void GraphView::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    const int nodes = m_scene ? count(m_scene->layout()->boxes) : 0;
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoomBy(key == Qt::Key_Minus ? 1 / zoomStep : zoomStep);
    } else if (key == Qt::Key_0) {
        fitAll();
    } else if ((key == Qt::Key_PageDown || key == Qt::Key_PageUp) && nodes > 0) {
        m_keyNode = (key == Qt::Key_PageDown ? m_keyNode + 1 : std::max(m_keyNode, 0) + nodes - 1) % nodes;
        m_scene->setPointedNode(m_keyNode);
        ensureVisible(m_scene->layout()->boxes[m_keyNode]);
        setAccessibleDescription(m_scene->layout()->labels[m_keyNode]);
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && m_keyNode != none) {
        activateAt(m_scene->layout()->boxes[m_keyNode].center());
    } else {
        QGraphicsView::keyPressEvent(event);
    }
}

void GraphView::mousePressEvent(QMouseEvent *event)
{
    m_pressed = event->pos();
    QGraphicsView::mousePressEvent(event);
}

void GraphView::mouseMoveEvent(QMouseEvent *event)
{
    QGraphicsView::mouseMoveEvent(event);
    if (!m_scene || event->buttons() != Qt::NoButton)
        return;
    const QPointF point = mapToScene(event->pos());
    m_scene->setPointedNode(m_scene->nodeAt(point));
    viewport()->setCursor(m_scene->declarationAt(point) ? Qt::PointingHandCursor : Qt::OpenHandCursor);
}

void GraphView::mouseReleaseEvent(QMouseEvent *event)
{
    QGraphicsView::mouseReleaseEvent(event);
    const bool dragged = (event->pos() - m_pressed).manhattanLength() >= QApplication::startDragDistance();
    if (m_scene && !dragged && event->button() == Qt::LeftButton)
        activateAt(mapToScene(event->pos()));
}

void GraphView::wheelEvent(QWheelEvent *event)
{
    setTransformationAnchor(AnchorUnderMouse);
    zoomBy(std::pow(zoomStep, event->angleDelta().y() / 120.0));
    setTransformationAnchor(AnchorViewCenter);
}

} // namespace fl
