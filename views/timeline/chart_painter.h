#pragma once

#include "views/timeline/chart.h"
#include "views/timeline/marks.h"

#include <QFontMetricsF>
#include <QPalette>
#include <QStaticText>

namespace fl {

/// The part of a chart to draw. The labels and the event numbers stay in place as it scrolls.
struct ChartWindow {
    QSizeF size{};
    QPointF scroll{};
    int cursor = none; ///< A moment.
};

/// Draws a chart on any device: the screen, SVG, PNG or a page. It costs what is in the window, however
/// large the chart is. A moment is a column, and whatever happens at it is drawn at the column's middle.
class ChartPainter
{
public:
    /// The chart must outlive the painter. Every size follows from the font.
    ChartPainter(const Chart &chart, const QFont &font, const QPalette &palette);

    /// Sizes the columns and rows to fill `size`, as far as they stay readable.
    void fit(QSizeF size, qreal zoom = 1);

    qreal labelWidth() const { return m_labelWidth; }
    qreal headerHeight() const { return 2 * m_em + 6; }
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
    /// The moments in sight, and where they are.
    struct Columns {
        int first = 0;
        int end = 0;
        qreal origin = 0;
        qreal width = 0;
        qreal left = 0;
        qreal right = 0;

        qreal middle(int moment) const { return origin + (moment + 0.5) * width; }
        /// From the middle of one moment to the middle of another, cut to what is in sight.
        QRectF band(int from, int to, qreal y, qreal height) const;
    };

    struct KeyEntry {
        QString text;
        std::optional<ChartMark> mark;
        QColor band;
    };

    void paintGround(QPainter &painter, const Columns &columns, qreal bottom, int cursor) const;
    void paintHeader(QPainter &painter, const Columns &columns, int cursor) const;
    void paintLoop(QPainter &painter, const Columns &columns) const;
    void paintLabel(QPainter &painter, const ChartRow &row, qreal y, qreal width) const;
    void paintAction(QPainter &painter, const Columns &columns, const ChartRow &row, qreal y) const;
    void paintInterval(QPainter &painter, const Columns &columns, const ChartRow &row, qreal y) const;
    void paintCounter(QPainter &painter, const Columns &columns, const ChartRow &row, qreal y) const;
    void paintRule(QPainter &painter, const Columns &columns, const ChartRow &row, qreal y) const;
    qreal widthOf(const QString &note) const;
    /// Small text whose left edge and middle are at `at`.
    void paintNote(QPainter &painter, QPointF at, const QString &note, const QColor &colour) const;
    /// After the mark at `x`, or else before it, between `from` and `to`. Returns where the note ends.
    qreal paintBeside(QPainter &painter, QPointF mark, qreal from, qreal to, const QString &note,
                      const QColor &colour) const;
    const QStaticText &prepared(const QString &note) const;
    std::vector<KeyEntry> keyEntries() const;
    std::vector<QPointF> keyPlaces(qreal width) const;

    const Chart &m_chart;
    QFont m_font;
    QFont m_bold;
    QFont m_small;
    qreal m_em;
    QPalette m_palette;
    MarkPainter m_marks;
    QColor m_text;
    QColor m_muted;
    QColor m_accent;
    QColor m_intervalFill;
    QColor m_dutyFill;
    QColor m_actionFill;
    qreal m_widestLabel = 0;
    qreal m_labelWidth = 0;
    qreal m_columnWidth = 0;
    qreal m_rowHeight = 0;
    std::vector<KeyEntry> m_key;
    mutable QHash<QString, QStaticText> m_notes;
};

/// The mark that a rule's row has at a moment. A state that goes on is marked only where it begins.
std::optional<ChartMark> markAt(const ChartRow &rule, int moment);

} // namespace fl
