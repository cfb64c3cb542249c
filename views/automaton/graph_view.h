// A graph to zoom with the wheel, pan by dragging and click on. Page Up and Page Down go through its nodes,
// and Enter stands for a click.

#pragma once

#include "views/automaton/graph_scene.h"
#include "views/timeline/picture.h"

#include <QGraphicsView>

namespace fl {

class GraphView : public QGraphicsView
{
    Q_OBJECT

public:
    explicit GraphView(QWidget *parent = nullptr);

    /// Null shows nothing.
    void setGraph(std::shared_ptr<const GraphLayout> layout);
    /// Null if nothing is shown.
    const GraphScene *graphScene() const { return m_scene.get(); }
    void setMoment(int moment);
    void zoomBy(qreal factor);
    void fitAll();
    /// The whole graph in the colours of paper.
    Picture picture() const;

signals:
    void declarationActivated(fl::Span span);

protected:
    void changeEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    void refit();
    void activateAt(QPointF scenePoint);

    std::unique_ptr<GraphScene> m_scene;
    int m_moment = none;
    int m_keyNode = none;
    /// While the graph follows the size of the view, the scale that it does not shrink below.
    std::optional<qreal> m_smallestFit;
    QPoint m_pressed;
};

} // namespace fl
