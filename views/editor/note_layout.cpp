// Reports each block as taller than its text by the height of its notes, whose sizes are
// cached by their text.

#include "views/editor/note_layout.h"

#include "views/common/colours.h"
#include "views/common/icons.h"

#include <QPainter>
#include <QTextBlock>

namespace fl {

namespace {

constexpr int gap = 2;
constexpr int paragraphGap = 4;

QTextOption wrapping()
{
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    return option;
}

QString withLineBreaks(QString note)
{
    return note.replace(u'\n', QChar::LineSeparator);
}

QSize layOut(QTextLayout &layout, int width)
{
    layout.setTextOption(wrapping());
    layout.beginLayout();
    QSizeF size(0, 0);
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        line.setPosition({0, size.height()});
        size = {std::max(size.width(), line.naturalTextWidth()), size.height() + line.height()};
    }
    layout.endLayout();
    return {qCeil(size.width()), qCeil(size.height())};
}

} // namespace

NoteLayout::NoteLayout(QTextDocument *document, const PaneContext &context, const Projection &projection,
                       Side side)
    : QPlainTextDocumentLayout(document), m_context(context), m_projection(projection), m_side(side)
{
}

void NoteLayout::setNoteWidth(int width)
{
    m_font = m_context.noteFont();
    m_indent = QFontMetrics(m_font).height() + 4;
    m_width = std::max(width - m_indent - 2 * static_cast<int>(document()->documentMargin()), 40);
    m_sizes.clear();
}

QSize NoteLayout::sizeOf(const TextMark &mark) const
{
    auto known = m_sizes.find(mark.note);
    if (known == m_sizes.end()) {
        QTextLayout layout(withLineBreaks(mark.note), m_font);
        known = m_sizes.insert(mark.note, layOut(layout, m_width));
    }
    return *known + QSize(m_indent, 0);
}

std::vector<NoteLayout::Note> NoteLayout::notesOf(const QTextBlock &block) const
{
    std::vector<Note> notes;
    if (m_side == Side::Legal || m_width == 0 || m_projection.text().isEmpty())
        return notes;
    const int begin = m_projection.toSource(block.position());
    const int left = static_cast<int>(document()->documentMargin());
    int top = qCeil(block.layout()->boundingRect().height()) + gap;
    for (const TextMark *mark :
         m_context.draft.annotations().notesUnder({begin, begin + block.length() - 1})) {
        notes.push_back({mark, {QPoint(left, top), sizeOf(*mark)}});
        top += notes.back().rect.height() + gap;
    }
    return notes;
}

/// Qt wraps FL as it wraps prose: after a `!` or a `-`, and back at the margin, where a new statement
/// would start. This wraps it at spaces, and indents what is wrapped.
void NoteLayout::hangWrappedLines(QTextBlock block) const
{
    ensureBlockLayout(block);
    QTextLayout &layout = *block.layout();
    if (layout.lineCount() < 2 || layout.lineAt(1).x() > layout.lineAt(0).x())
        return;
    const qreal left = layout.lineAt(0).x();
    const qreal width = layout.lineAt(0).width();
    const QString text = block.text();
    qreal top = 0;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        const qreal indent = line.lineNumber() == 0 ? 0 : m_indent + 1;
        line.setLeadingIncluded(true);
        line.setLineWidth(width - indent);
        const int end = line.textStart() + line.textLength();
        const int space = static_cast<int>(text.lastIndexOf(u' ', end - 1));
        if (end < count(text) && space < end - 1 && space > line.textStart() + line.textLength() / 4)
            line.setLineWidth(line.cursorToX(space + 1));
        line.setPosition({left + indent, top});
        top += line.height();
    }
    layout.endLayout();
    block.setLineCount(layout.lineCount());
}

QRectF NoteLayout::blockBoundingRect(const QTextBlock &block) const
{
    if (!block.isValid())
        return {};
    if (m_side != Side::Legal)
        hangWrappedLines(block);
    const QRectF rect = QPlainTextDocumentLayout::blockBoundingRect(block);
    int extra = !block.next().isValid() ? 0 : m_side == Side::Legal ? paragraphGap : gap;
    for (const Note &note : notesOf(block))
        extra += note.rect.height() + gap;
    if (extra > paragraphGap)
        extra += paragraphGap;
    return rect.adjusted(0, 0, 0, extra);
}

void NoteLayout::paint(QPainter &painter, const Note &note, const QPalette &palette) const
{
    const TextMark &mark = *note.mark;
    const int side = QFontMetrics(m_font).height() - 1;
    const QRect iconRect(note.rect.topLeft() + QPoint(0, 1), QSize(side, side));
    QColor colour = colourOf(mark.tone, palette);
    if (mark.isStatement) {
        painter.fillRect(iconRect.center().x() - 1, note.rect.top(), 2, note.rect.height(),
                         colours::wash(colours::accent(palette), palette, 0.45F));
        colour = colours::wash(palette.color(QPalette::Text), palette, 0.78F);
    } else {
        (mark.fix ? iconNamed("fix", mark.tone) : iconFor(mark.tone)).paint(&painter, iconRect);
    }
    QFont font = m_font;
    font.setUnderline(mark.isLink() && !mark.isStatement);
    QTextLayout layout(withLineBreaks(mark.note), font);
    layOut(layout, m_width);
    painter.setPen(colour);
    layout.draw(&painter, note.rect.topLeft() + QPoint(m_indent, 0));
}

} // namespace fl
