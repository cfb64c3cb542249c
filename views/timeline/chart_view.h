// A chart that scrolls and zooms, with a cursor.

#pragma once

#include "views/timeline/chart_painter.h"

#include <QAbstractScrollArea>

namespace fl {

class ChartView : public QAbstractScrollArea
{
    Q_OBJECT

public:
    explicit ChartView(QWidget *parent = nullptr);

    void setChart(std::shared_ptr<const Chart> chart);
    /// Scrolls the moment into sight.
    void setMoment(int moment);
    void zoomBy(qreal factor);
    QSize minimumSizeHint() const override { return {160, 70}; }

signals:
    void momentPicked(int moment);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;

    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    bool viewportEvent(QEvent *event) override;

private:
    void restyle();
    void refit();
    ChartWindow chartWindow() const;
    QString tipAt(QPointF point) const;

    std::shared_ptr<const Chart> m_chart;
    std::optional<ChartPainter> m_painter;
    int m_moment = 0;
    qreal m_zoom = 1;
};

} // namespace fl
