// The shapes that mark the points of a timeline, and their names.

#pragma once

#include <QColor>
#include <QImage>

#include <array>

class QPainter;
class QPalette;

namespace fl {

/// The points of a timeline. Each has a shape of its own, so that none depends on colour.
enum class ChartMark { Finished, Triggered, Kept, Repaired, Broken };
constexpr std::array allMarks{ChartMark::Finished, ChartMark::Triggered, ChartMark::Kept, ChartMark::Repaired,
                              ChartMark::Broken};

/// A word or two.
QString nameOf(ChartMark mark);

class MarkPainter
{
public:
    MarkPainter(const QPalette &palette, qreal size);

    qreal size() const { return m_size; }
    QColor colourOf(ChartMark mark) const { return m_colours[static_cast<int>(mark)]; }
    void paint(QPainter &painter, ChartMark mark, QPointF centre) const;

private:
    void trace(QPainter &painter, ChartMark mark, QPointF centre) const;

    qreal m_size;
    QColor m_ground;
    std::array<QColor, allMarks.size()> m_colours;
    /// A screen can show thousands of marks, and copying one is far cheaper than smoothing its outline.
    mutable std::array<QImage, allMarks.size()> m_stamps;
};

} // namespace fl
