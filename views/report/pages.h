// A typeset document as plain values, which any thread can make and any device can draw.

#pragma once

#include "views/timeline/chart_painter.h"

#include <QPageSize>

namespace fl {

/// Pages are measured in tenths of a point, so that whole pixel sizes are fine enough for their fonts.
constexpr qreal point = 10;

enum class Face { Title, Section, Heading, Body, Strong, Remark, Quote, Small, SmallStrong, Code, Marginal };
enum class Ink { Black, Grey, Red, Amber, Green, Blue };

QFont fontOf(Face face);
QColor colourOf(Ink ink);

struct PageLine {
    QPointF baseline{};
    QString text{};
    Face face = Face::Body;
    Ink ink = Ink::Black;
};

struct PageFill {
    QRectF box{};
    QColor colour{};
};

/// The part of a chart that fits on a page.
struct ChartStrip {
    /// Page units to one unit of the chart.
    static constexpr qreal scale = 0.62 * point;

    std::shared_ptr<const Chart> chart{};
    /// What the chart is fitted to, and the part of it to draw, in the chart's units.
    QSizeF fittedTo{};
    ChartWindow window{};
    bool withKey = false;
    QPointF topLeft{};
};

struct Page {
    std::vector<PageFill> fills{};
    std::vector<PageLine> lines{};
    std::vector<ChartStrip> strips{};
};

struct Pages {
    QString title{};
    QPageSize::PageSizeId paper = QPageSize::A4;
    std::vector<Page> pages{};

    QSizeF size() const { return QPageSize::size(paper, QPageSize::Point) * point; }
};

void paintPage(QPainter &painter, const Page &page);
QByteArray toPdf(const Pages &pages);

} // namespace fl
