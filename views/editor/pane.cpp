// What was typed is found by comparing the document with what it held before. Marks and notes are painted
// only for the blocks in view.

#include "views/editor/pane.h"

#include "model/tr.h"
#include "views/common/icons.h"
#include "views/editor/completer.h"
#include "views/editor/highlighter.h"
#include "views/editor/mark_painting.h"
#include "views/editor/note_layout.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QMimeData>
#include <QPainter>
#include <QScopedValueRollback>
#include <QSyntaxHighlighter>
#include <QTextBlock>
#include <QToolTip>

namespace fl {

Pane::Pane(PaneContext &context, Side side, QWidget *parent)
    : QPlainTextEdit(parent), m_context(context), m_side(side)
{
    auto *text = new QTextDocument(this);
    m_layout = new NoteLayout(text, context, m_projection, side);
    text->setDocumentLayout(m_layout);
    text->setUndoRedoEnabled(false);
    setDocument(text);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setMouseTracking(true);
    if (side != Side::Source) {
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        viewport()->setAutoFillBackground(false);
        setFocusPolicy(Qt::ClickFocus);
    }
    if (side != Side::Legal)
        m_highlighter = highlight(text, palette());
    applyFonts();

    connect(&context, &PaneContext::fontsChanged, this, &Pane::applyFonts);
    connect(this, &QPlainTextEdit::textChanged, this, &Pane::submitTyping);
    connect(this, &QPlainTextEdit::cursorPositionChanged, this, [this] {
        // While an edit is on its way to the draft, positions cannot be mapped.
        if (m_syncing || document()->characterCount() - 1 != m_projection.text().size())
            return;
        emit m_context.caretMoved(this);
        // Notes are only drawn, so a screen reader is told those of the caret's line.
        QStringList notes;
        for (const NoteLayout::Note &note : m_layout->notesOf(textCursor().block()))
            notes += note.mark->note;
        setAccessibleDescription(notes.join(u' '));
    });
}

void Pane::applyFonts()
{
    setFont(m_side == Side::Legal ? m_context.readingFont() : m_context.codeFont());
    document()->setDefaultFont(font());
    setTabStopDistance(fontMetrics().horizontalAdvance(u' ') * 4);
    m_layout->setNoteWidth(viewport()->width());
}

void Pane::sync(const Section &section)
{
    m_projection = Projection(m_context.draft.text(), section, m_side);
    if (m_projection.text() != m_shown) {
        const QScopedValueRollback syncing(m_syncing, true);
        const bool first = m_shown.isEmpty() && !hasFocus();
        // Qt would make one break of CR LF, and positions must stay equal to the source's.
        Splice change = difference(m_shown, m_projection.text());
        change.text.replace(u'\r', u'\n');
        m_shown = m_projection.text();
        QTextCursor cursor(document());
        cursor.setPosition(change.span.begin);
        cursor.setPosition(change.span.end, QTextCursor::KeepAnchor);
        cursor.insertText(change.text);
        if (first)
            setTextCursor(QTextCursor(document()));
        m_changedAt = m_context.draft.revision();
        m_changeEnd = change.end();
    }
    viewport()->update();
}

void Pane::submitTyping()
{
    if (m_syncing)
        return;
    // Unlike toPlainText, this keeps no-break spaces.
    Splice typed = difference(m_shown, document()->toRawText(), textCursor().position());
    if (typed.isNothing())
        return;
    typed.text.replace(QChar::ParagraphSeparator, u'\n');
    m_shown.replace(typed.span.begin, typed.span.length(), typed.text);

    Draft &draft = m_context.draft;
    const Projection::Edit edit = m_projection.translate(draft.text(), typed);
    const QString expected = m_shown;
    draft.type(edit.splices, m_side == Side::Encoding ? edit.caret : none);
    if (m_shown != expected)
        emit m_context.caretSent(edit.caret);
    else
        emit m_context.caretMoved(this);
}

Span Pane::selection() const
{
    const QTextCursor cursor = textCursor();
    return {m_projection.toSource(cursor.selectionStart()), m_projection.toSource(cursor.selectionEnd())};
}

void Pane::select(Span span)
{
    QTextCursor cursor(document());
    cursor.setPosition(m_projection.fromSource(span.begin));
    cursor.setPosition(m_projection.fromSource(span.end), QTextCursor::KeepAnchor);
    setTextCursor(cursor);
    emit m_context.caretMoved(this);
}

bool Pane::goToLatestChange()
{
    if (m_changedAt != m_context.draft.revision())
        return false;
    const int offset = m_projection.toSource(m_changeEnd);
    select({offset, offset});
    return true;
}

int Pane::fullHeight() const
{
    // With less slack than this, QPlainTextEdit would scroll its first line away.
    qreal height = 2 * document()->documentMargin() + 2;
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        height += m_layout->blockBoundingRect(block).height();
    return qCeil(height);
}

void Pane::complete()
{
    if (m_side == Side::Legal)
        return;
    if (!m_completer)
        m_completer = new Completer(*this, m_context.draft);
    m_completer->offer(true);
}

bool Pane::event(QEvent *event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        // The one undo stack is the draft's, and the editor's actions drive it.
        const auto *key = static_cast<QKeyEvent *>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return false;
    }
    if (event->type() == QEvent::KeyPress && m_side != Side::Source) {
        const auto *key = static_cast<QKeyEvent *>(event);
        if (key->key() == Qt::Key_Tab || key->key() == Qt::Key_Backtab) {
            if (!m_completer || !m_completer->takeKey(*key))
                emit m_context.tabbed(this, key->key() == Qt::Key_Tab ? 1 : -1);
            return true;
        }
    }
    return QPlainTextEdit::event(event);
}

void Pane::changeEvent(QEvent *event)
{
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && m_highlighter) {
        delete m_highlighter;
        m_highlighter = highlight(document(), palette());
    }
}

bool Pane::leavesBy(const QKeyEvent &event)
{
    if (m_side == Side::Source)
        return false;
    QTextCursor probe = textCursor();
    if (event.matches(QKeySequence::MoveToPreviousLine) && !probe.movePosition(QTextCursor::Up))
        emit m_context.caretLeft(this, -1);
    else if (event.matches(QKeySequence::MoveToNextLine) && !probe.movePosition(QTextCursor::Down))
        emit m_context.caretLeft(this, 1);
    else if (event.matches(QKeySequence::MoveToPreviousPage))
        emit m_context.paged(this, -1);
    else if (event.matches(QKeySequence::MoveToNextPage))
        emit m_context.paged(this, 1);
    else if (event.matches(QKeySequence::MoveToStartOfDocument))
        emit m_context.caretSent(0);
    else if (event.matches(QKeySequence::MoveToEndOfDocument))
        emit m_context.caretSent(count(m_context.draft.text()));
    else
        return false;
    return true;
}

void Pane::keyPressEvent(QKeyEvent *event)
{
    event->accept();
    if ((m_completer && m_completer->takeKey(*event)) || leavesBy(*event))
        return;
    if (event->matches(QKeySequence::InsertLineSeparator)) {
        insertPlainText(QStringLiteral("\n"));
        return;
    }
    const int revision = m_context.draft.revision();
    QPlainTextEdit::keyPressEvent(event);
    if (m_side == Side::Legal)
        return;
    const bool typed = revision != m_context.draft.revision() && !event->text().isEmpty();
    if (typed && (event->text()[0].isLetterOrNumber() || event->text()[0] == u'_')) {
        if (!m_completer)
            m_completer = new Completer(*this, m_context.draft);
        m_completer->offer(false);
    } else if (m_completer && event->key() != Qt::Key_Shift) {
        m_completer->popup()->hide();
    }
}

void Pane::mouseMoveEvent(QMouseEvent *event)
{
    const QPoint position = event->position().toPoint();
    const bool follows = event->modifiers() == Qt::ControlModifier && markAt(Layer::Link, position);
    viewport()->setCursor(follows || linkAt(position) ? Qt::PointingHandCursor : Qt::IBeamCursor);
    QPlainTextEdit::mouseMoveEvent(event);
}

void Pane::mousePressEvent(QMouseEvent *event)
{
    const bool left = event->button() == Qt::LeftButton;
    if (const TextMark *link = left ? linkAt(event->position().toPoint()) : nullptr) {
        emit m_context.noteClicked(TextMark(*link));
        return;
    }
    QPlainTextEdit::mousePressEvent(event);
    if (left && event->modifiers() == Qt::ControlModifier)
        emit m_context.definitionRequested();
}

void Pane::mouseReleaseEvent(QMouseEvent *event)
{
    QPlainTextEdit::mouseReleaseEvent(event);
    if (event->button() != Qt::LeftButton || event->modifiers() != Qt::NoModifier ||
        textCursor().hasSelection())
        return;
    if (const TextMark *passage = markAt(Layer::Passage, event->position().toPoint()))
        emit m_context.passageClicked(TextMark(*passage));
}

bool Pane::viewportEvent(QEvent *event)
{
    if (event->type() != QEvent::ToolTip)
        return QPlainTextEdit::viewportEvent(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    QStringList notes;
    if (const TextMark *link = markAt(Layer::Link, help->pos()))
        notes += link->note + u'\n' + Tr::tr("Ctrl+click to go there.");
    if (const TextMark *passage = markAt(Layer::Passage, help->pos()))
        notes += passage->note;
    QToolTip::showText(help->globalPos(), notes.isEmpty() ? QString() : plainTip(notes.join(u"\n\n")), this);
    return true;
}

const TextMark *Pane::markAt(Layer layer, QPoint position) const
{
    const QTextCursor cursor = cursorForPosition(position);
    const QRect caret = cursorRect(cursor);
    if (m_side == Side::Encoding || std::abs(position.x() - caret.x()) > fontMetrics().height())
        return nullptr;
    const int before = position.x() < caret.x() && !cursor.atBlockStart() ? 1 : 0;
    return m_context.draft.annotations().markAt(layer, m_projection.toSource(cursor.position() - before));
}

void Pane::wheelEvent(QWheelEvent *event)
{
    if (event->modifiers() == Qt::ControlModifier)
        emit m_context.zoomRequested(event->angleDelta().y() > 0 ? 1 : -1);
    else if (m_side == Side::Source)
        QPlainTextEdit::wheelEvent(event);
    else
        event->ignore();
}

void Pane::contextMenuEvent(QContextMenuEvent *event)
{
    if (event->reason() == QContextMenuEvent::Mouse && !textCursor().hasSelection())
        setTextCursor(cursorForPosition(event->pos()));
    emit m_context.menuRequested(this, event->globalPos());
}

void Pane::focusInEvent(QFocusEvent *event)
{
    QPlainTextEdit::focusInEvent(event);
    // Coming back from a dialog or a menu is no move.
    if (event->reason() == Qt::MouseFocusReason)
        emit m_context.entered(this);
}

void Pane::focusOutEvent(QFocusEvent *event)
{
    QPlainTextEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason)
        QMetaObject::invokeMethod(&m_context.draft, &Draft::release, Qt::QueuedConnection);
}

void Pane::resizeEvent(QResizeEvent *event)
{
    if (event->size().width() != event->oldSize().width())
        m_layout->setNoteWidth(event->size().width());
    QPlainTextEdit::resizeEvent(event);
}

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

void Pane::paintEvent(QPaintEvent *event)
{
    if (!m_shown.isEmpty()) {
        QPainter painter(viewport());
        forBlocksIn(event->rect(), [&](const QTextBlock &block, QPointF corner) {
            painter.setTransform(QTransform::fromTranslate(corner.x(), corner.y()));
            paintMarks(painter, block, m_projection.toSource(block.position()), m_context.draft.annotations(),
                       palette());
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

QMimeData *Pane::createMimeDataFromSelection() const
{
    auto *data = new QMimeData;
    const QTextCursor cursor = textCursor();
    data->setText(m_shown.mid(cursor.selectionStart(), cursor.selectionEnd() - cursor.selectionStart()));
    return data;
}

bool Pane::canInsertFromMimeData(const QMimeData *data) const
{
    // A file that is dropped is for the window to open.
    return data->hasText() && !data->urls().value(0).isLocalFile();
}

void Pane::insertFromMimeData(const QMimeData *data)
{
    const QString text = data->text();
    const bool asLegalText = m_side == Side::Legal || m_context.draft.text().isEmpty();
    if (!asLegalText || !m_context.takePaste || !m_context.takePaste(text))
        insertPlainText(text);
}

} // namespace fl
