// Draws a chart on any device: the screen, SVG, PNG or a page. It costs what is in the window, however large
// the chart is. A moment is a column, and whatever happens at it is drawn at the column's middle.

#pragma once

#include "views/timeline/chart.h"
#include "views/timeline/chart_rows.h"
#include "views/timeline/chart_style.h"

namespace fl {

/// The part of a chart to draw. The labels and the event numbers stay in place as it scrolls.
struct ChartWindow {
    QSizeF size{};
    QPointF scroll{};
    int cursor = none; ///< A moment.
};

class ChartPainter
{
public:
    /// The chart must outlive the painter. Every size follows from the font.
    ChartPainter(const Chart &chart, const QFont &font, const QPalette &palette);

    /// Sizes the columns and rows to fill `size`, as far as they stay readable.
    void fit(QSizeF size, qreal zoom = 1);

    qreal labelWidth() const { return m_labelWidth; }
    qreal headerHeight() const { return 2 * m_style.em + 6; }
    qreal columnWidth() const { return m_columnWidth; }
    qreal rowHeight() const { return m_rowHeight; }
    QSizeF fullSize() const;
    /// Both `none` outside the chart.
    int momentAt(const ChartWindow &window, QPointF point) const;
    int rowAt(const ChartWindow &window, QPointF point) const;

    void paint(QPainter &painter, const ChartWindow &window) const;

    /// The key to the shapes that this chart uses, on as many lines as `width` calls for.
    qreal keyHeight(qreal width) const;
    void paintKey(QPainter &painter, QPointF topLeft, qreal width) const;

private:
    struct KeyEntry {
        QString text;
        std::optional<ChartMark> mark;
        QColor band;
    };

    void paintGround(QPainter &painter, const ChartColumns &columns, qreal bottom, int cursor) const;
    void paintHeader(QPainter &painter, const ChartColumns &columns, int cursor) const;
    void paintLoop(QPainter &painter, const ChartColumns &columns) const;
    void paintLabel(QPainter &painter, const ChartRow &row, qreal y, qreal width) const;
    std::vector<KeyEntry> keyEntries() const;
    std::vector<QPointF> keyPlaces(qreal width) const;

    const Chart &m_chart;
    ChartStyle m_style;
    qreal m_widestLabel = 0;
    qreal m_labelWidth = 0;
    qreal m_columnWidth = 0;
    qreal m_rowHeight = 0;
    std::vector<KeyEntry> m_key;
};

} // namespace fl
