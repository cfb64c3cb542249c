// The fonts, colours and marks that a chart's frame and its rows share, all derived from one
// font and palette.

#pragma once

#include "views/timeline/marks.h"

#include <QFont>
#include <QHash>
#include <QPalette>
#include <QStaticText>

namespace fl {

class ChartStyle
{
public:
    ChartStyle(const QFont &baseFont, const QPalette &basePalette);

    qreal widthOf(const QString &note) const;
    /// Small text whose left edge and middle are at `at`. The painter's font must be `smallFont`.
    void paintNote(QPainter &painter, QPointF at, const QString &note, const QColor &colour) const;

    QFont font;
    QFont boldFont;
    QFont smallFont;
    qreal em;
    QPalette palette;
    MarkPainter marks;
    QColor text;
    QColor muted;
    QColor accent;
    QColor intervalFill;
    QColor dutyFill;
    QColor actionFill;

private:
    const QStaticText &prepared(const QString &note) const;

    mutable QHash<QString, QStaticText> m_notes;
};

} // namespace fl
