// Draws the row of the time, a rule, an interval, a fact, a counter or an action across the moments in sight.

#pragma once

#include "views/timeline/chart.h"
#include "views/timeline/marks.h"

#include <QRectF>

namespace fl {

class ChartStyle;

/// The moments in sight, and where they are.
struct ChartColumns {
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

/// `y` is the row's middle. A heading has nothing to draw.
void paintRow(QPainter &painter, const ChartStyle &style, const ChartColumns &columns, const ChartRow &row,
              qreal y, qreal rowHeight);

/// The mark that a rule's row has at a moment. A state that goes on is marked only where it begins.
std::optional<ChartMark> markAt(const ChartRow &rule, int moment);

} // namespace fl
