// Leaves room under each line for its notes: the plain reading, errors and results. They are drawn and are no
// part of the document, so they can never be selected, edited or saved.

#pragma once

#include "views/draft/projection.h"
#include "views/editor/pane_context.h"

#include <QPlainTextDocumentLayout>

namespace fl {

class NoteLayout : public QPlainTextDocumentLayout
{
public:
    NoteLayout(QTextDocument *document, const PaneContext &context, const Projection &projection, Side side);

    QRectF blockBoundingRect(const QTextBlock &block) const override;
    /// The width that notes wrap at. Call it again when the font changes.
    void setNoteWidth(int width);

    struct Note {
        const TextMark *mark = nullptr;
        /// From the top left of the block.
        QRect rect{};
    };
    std::vector<Note> notesOf(const QTextBlock &block) const;
    void paint(QPainter &painter, const Note &note, const QPalette &palette) const;

private:
    QSize sizeOf(const TextMark &mark) const;
    void hangWrappedLines(QTextBlock block) const;

    const PaneContext &m_context;
    const Projection &m_projection;
    Side m_side;
    int m_width = 0;
    int m_indent = 0;
    QFont m_font;
    mutable QHash<QString, QSize> m_sizes;
};

} // namespace fl
