// How a pane draws the draft's marks and notes. Only the blocks in view are looked at, so the cost of
// a keystroke does not grow with the file.

#include "views/common/colours.h"
#include "views/editor/icons.h"
#include "views/editor/note_layout.h"
#include "views/editor/pane.h"

#include <QPaintEvent>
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

} // namespace

void Pane::forBlocksIn(const QRect &area, const std::function<void(const QTextBlock &, QPointF)> &visit) const
{
    QTextBlock block = firstVisibleBlock();
    QPointF corner = blockBoundingGeometry(block).translated(contentOffset()).topLeft();
    for (; block.isValid() && corner.y() <= area.bottom(); block = block.next()) {
        const qreal height = blockBoundingRect(block).height();
        if (corner.y() + height >= area.top())
            visit(block, corner);
        corner.ry() += height;
    }
}

std::vector<QRectF> Pane::rectsOf(Span span, const QTextBlock &block) const
{
    const int start = m_projection.toSource(block.position());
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

void Pane::paintMarks(QPainter &painter, const QTextBlock &block, Layer layer) const
{
    const int start = m_projection.toSource(block.position());
    const int end = start + block.length() - 1;
    for (const TextMark &mark : m_context.draft.annotations().marks(layer)) {
        if (mark.span.end < start || mark.span.begin > end || mark.fix)
            continue;
        const QColor colour = colourOf(mark.tone, palette());
        for (const QRectF &rect : rectsOf(mark.span, block)) {
            if (layer == Layer::Problem)
                drawSquiggle(painter, rect, colour);
            else
                painter.fillRect(rect,
                                 colours::wash(colour, palette(), layer == Layer::Guilty ? 0.18F : 0.28F));
        }
    }
}

void Pane::paintEvent(QPaintEvent *event)
{
    if (!m_shown.isEmpty()) {
        QPainter painter(viewport());
        forBlocksIn(event->rect(), [&](const QTextBlock &block, QPointF corner) {
            painter.setTransform(QTransform::fromTranslate(corner.x(), corner.y()));
            for (const Layer layer : {Layer::Guilty, Layer::Lit, Layer::Match, Layer::Problem})
                paintMarks(painter, block, layer);
            for (const NoteLayout::Note &note : m_layout->notesOf(block))
                m_layout->paint(painter, note, palette());
        });
    }
    QPlainTextEdit::paintEvent(event);
}

const TextMark *Pane::linkAt(QPoint position) const
{
    const TextMark *link = nullptr;
    forBlocksIn({position, QSize(1, 1)}, [&](const QTextBlock &block, QPointF corner) {
        for (const NoteLayout::Note &note : m_layout->notesOf(block)) {
            if (note.mark->isLink() && note.rect.contains(position - corner.toPoint()))
                link = note.mark;
        }
    });
    return link;
}

} // namespace fl
