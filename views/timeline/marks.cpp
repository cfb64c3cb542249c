// A mark is stamped from a cached image on an unscaled raster, and traced anywhere else so
// that it stays sharp.

#include "views/timeline/marks.h"

#include "model/tr.h"
#include "views/common/colours.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPalette>

#include <cmath>

namespace fl {

QString nameOf(ChartMark mark)
{
    switch (mark) {
    case ChartMark::Finished:
        return Tr::tr("action finishes");
    case ChartMark::Triggered:
        return Tr::tr("duty arises");
    case ChartMark::Kept:
        return Tr::tr("kept");
    case ChartMark::Repaired:
        return Tr::tr("repaired");
    case ChartMark::Broken:
        break;
    }
    return Tr::tr("broken");
}

MarkPainter::MarkPainter(const QPalette &palette, qreal size)
    : m_size(size),
      m_ground(palette.color(QPalette::Base)), m_colours{palette.color(QPalette::Text),
                                                         colours::accent(palette), colours::good(palette),
                                                         colours::of(Severity::Warning, palette),
                                                         colours::of(Severity::Error, palette)}
{
}

void MarkPainter::paint(QPainter &painter, ChartMark mark, QPointF centre) const
{
    const qreal ratio = painter.device()->devicePixelRatioF();
    if (painter.paintEngine()->type() != QPaintEngine::Raster || painter.worldTransform().isScaling()) {
        trace(painter, mark, centre);
        return;
    }
    const int half = static_cast<int>(std::ceil(m_size / 2)) + 1;
    QImage &stamp = m_stamps[static_cast<int>(mark)];
    if (stamp.isNull() || stamp.devicePixelRatio() != ratio) {
        stamp = QImage(QSize(2 * half, 2 * half) * ratio, QImage::Format_ARGB32_Premultiplied);
        stamp.setDevicePixelRatio(ratio);
        stamp.fill(Qt::transparent);
        QPainter stamper(&stamp);
        trace(stamper, mark, QPointF(half, half));
    }
    painter.drawImage(centre.toPoint() - QPoint(half, half), stamp);
}

void MarkPainter::trace(QPainter &painter, ChartMark mark, QPointF centre) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(centre);
    painter.scale(m_size / 2, m_size / 2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOf(mark));
    const QPen cutOut(m_ground, 0.27, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    switch (mark) {
    case ChartMark::Finished:
        painter.drawPolygon(QPolygonF({{-0.8, 0}, {0, -0.8}, {0.8, 0}, {0, 0.8}}));
        break;
    case ChartMark::Triggered:
        painter.drawPolygon(QPolygonF({{-0.6, -0.9}, {0.9, 0}, {-0.6, 0.9}}));
        break;
    case ChartMark::Kept:
        painter.drawEllipse(QPointF(), 1, 1);
        painter.setPen(cutOut);
        painter.drawPolyline(QPolygonF({{-0.5, 0.05}, {-0.13, 0.42}, {0.5, -0.38}}));
        break;
    case ChartMark::Repaired:
        painter.drawPolygon(
            QPolygonF({{0, -1.05}, {1.05, -0.25}, {0.65, 0.95}, {-0.65, 0.95}, {-1.05, -0.25}}));
        painter.setPen(cutOut);
        painter.drawLines(QList<QLineF>{{-0.45, 0.05, 0.45, 0.05}, {0, -0.4, 0, 0.5}});
        break;
    case ChartMark::Broken:
        painter.drawRect(QRectF(-0.95, -0.95, 1.9, 1.9));
        painter.setPen(cutOut);
        painter.drawLines(QList<QLineF>{{-0.45, -0.45, 0.45, 0.45}, {-0.45, 0.45, 0.45, -0.45}});
        break;
    }
    painter.restore();
}

} // namespace fl
