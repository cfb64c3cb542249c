// A span gives one rectangle for each wrapped line that it crosses. Problems are drawn last, over the tints.

#include "views/editor/mark_painting.h"

#include "views/common/colours.h"
#include "views/common/icons.h"
#include "views/draft/annotations.h"

#include <QPainter>
#include <QTextBlock>

namespace fl {

namespace {

void drawSquiggle(QPainter &painter, const QRectF &under, const QColor &colour)
{
    QPolygonF points;
    const int steps = std::max(qCeil(under.width() / 2), 3);
    for (int i = 0; i <= steps; ++i)
        points << QPointF(under.left() + 2 * i, under.bottom() + (i % 2 == 0 ? 0.5 : -1.5));
    painter.setPen(QPen(colour, 1.1));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.drawPolyline(points);
}

/// Terms are everywhere, so their line is faint.
void drawLink(QPainter &painter, const QRectF &under, Tone tone, const QPalette &palette)
{
    const bool isTerm = tone == Tone::Quiet;
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(QPen(colours::wash(colourOf(tone, palette), palette, isTerm ? 0.5F : 1.0F), 1,
                        isTerm ? Qt::DotLine : Qt::SolidLine));
    painter.drawLine(QLineF(under.bottomLeft(), under.bottomRight()).translated(0, -3));
}

std::vector<QRectF> rectsOf(Span span, const QTextBlock &block, int start)
{
    const Span within{span.begin - start, span.end - start};
    std::vector<QRectF> rects;
    for (int i = 0; i < block.layout()->lineCount(); ++i) {
        const QTextLine line = block.layout()->lineAt(i);
        const int begin = std::max(within.begin, line.textStart());
        const int end = std::min(within.end, line.textStart() + line.textLength());
        if (begin < end || (begin == end && span.length() == 0))
            rects.emplace_back(QPointF(line.cursorToX(begin), line.y()),
                               QPointF(line.cursorToX(end), line.y() + line.height()));
    }
    return rects;
}

void paintLayer(QPainter &painter, const QTextBlock &block, int start, const Annotations &annotations,
                Layer layer, const QPalette &palette)
{
    const int end = start + block.length() - 1;
    for (const TextMark &mark : annotations.marks(layer)) {
        if (mark.span.end < start || mark.span.begin > end || mark.fix)
            continue;
        const QColor colour = colourOf(mark.tone, palette);
        for (const QRectF &rect : rectsOf(mark.span, block, start)) {
            if (layer == Layer::Problem)
                drawSquiggle(painter, rect, colour);
            else if (layer == Layer::Passage)
                painter.fillRect(QRectF(rect.left(), rect.bottom() - 2, rect.width(), 2), colour);
            else if (layer == Layer::Link)
                drawLink(painter, rect, mark.tone, palette);
            else
                painter.fillRect(
                    rect, colours::wash(colour, palette,
                                        layer == Layer::Guilty || layer == Layer::Unread ? 0.18F : 0.28F));
        }
    }
}

} // namespace

void paintMarks(QPainter &painter, const QTextBlock &block, int start, const Annotations &annotations,
                const QPalette &palette)
{
    for (const Layer layer : {Layer::Unread, Layer::Guilty, Layer::Lit, Layer::Match, Layer::Link,
                              Layer::Passage, Layer::Problem})
        paintLayer(painter, block, start, annotations, layer, palette);
}

} // namespace fl
