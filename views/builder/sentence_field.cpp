// Each keystroke parses the whole field again, against the vocabulary of the latest reading.

#include "views/builder/sentence_field.h"

#include "model/reading/sentences/completion.h"
#include "model/reading/sentences/sentence_parser.h"
#include "model/tr.h"
#include "views/common/colours.h"
#include "views/draft/own_vocabulary.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QScrollBar>
#include <QStringListModel>
#include <QTextBlock>

namespace fl {

namespace {

QTextCharFormat formatOf(Piece::Role role, const QPalette &palette)
{
    const bool dark = colours::isDark(palette);
    QTextCharFormat format;
    switch (role) {
    case Piece::Role::Party:
        format.setForeground(colours::accent(palette));
        break;
    case Piece::Role::Modal:
        format.setForeground(QColor(dark ? 0xff9e80 : 0x9c3a10));
        break;
    case Piece::Role::Condition:
        format.setForeground(QColor(dark ? 0x7fd6c2 : 0x0b6b5b));
        break;
    case Piece::Role::Term:
    case Piece::Role::Amount:
    case Piece::Role::Reference:
        format.setForeground(QColor(dark ? 0xd7aefb : 0x7429a8));
        break;
    case Piece::Role::Keyword:
        format.setForeground(colours::muted(palette));
        break;
    default:
        break;
    }
    return format;
}

QTextEdit::ExtraSelection selectionOf(QTextDocument *document, Span span, const QTextCharFormat &format)
{
    QTextCursor cursor(document);
    cursor.setPosition(std::min(span.begin, document->characterCount() - 1));
    cursor.setPosition(std::min(span.end, document->characterCount() - 1), QTextCursor::KeepAnchor);
    return {cursor, format};
}

} // namespace

SentenceField::SentenceField(Draft &draft, QWidget *parent) : QPlainTextEdit(parent), m_draft(draft)
{
    setTabChangesFocus(true);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QPlainTextEdit::textChanged, this, &SentenceField::colour);
}

void SentenceField::present(const QString &text)
{
    m_presented = text;
    if (toPlainText() != text)
        setPlainText(text);
}

void SentenceField::colour()
{
    const QString text = toPlainText();
    QList<QTextEdit::ExtraSelection> selections;
    for (const Piece &piece : isReadOnly() || text.isEmpty()
                                  ? std::vector<Piece>()
                                  : parseTyped(vocabularyOf(*m_draft.regulation(), text), text).pieces)
        selections += selectionOf(document(), piece.span, formatOf(piece.role, palette()));
    setExtraSelections(selections);
}

void SentenceField::showError(Span span)
{
    colour();
    QTextCharFormat format;
    format.setBackground(colours::wash(colours::of(Severity::Error, palette()), palette(), 0.18F));
    setExtraSelections(extraSelections() << selectionOf(document(), span, format));
}

bool SentenceField::selectNextBlank()
{
    static const QRegularExpression blank(QStringLiteral(R"(\[[^\]]*\])"));
    QTextCursor found = document()->find(blank, textCursor().selectionEnd());
    if (found.isNull())
        found = document()->find(blank, 0);
    if (!found.isNull())
        setTextCursor(found);
    return !found.isNull();
}

int SentenceField::heightForText() const
{
    qreal height = 2 * (document()->documentMargin() + frameWidth()) + 2;
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        height += blockBoundingRect(block).height();
    return qCeil(height - document()->documentMargin());
}

void SentenceField::complete(bool asked)
{
    if (m_completer == nullptr) {
        m_completer = new QCompleter(QStringList(), this);
        m_completer->setWidget(this);
        m_completer->popup()->setAccessibleName(Tr::tr("Completions"));
        connect(m_completer, qOverload<const QString &>(&QCompleter::activated), this, &SentenceField::take);
    }
    const QString text = toPlainText().left(textCursor().selectionStart());
    const Completions offers =
        completeSentence(*m_draft.regulation(), vocabularyOf(*m_draft.regulation(), text), text);
    if (offers.texts.isEmpty()) {
        m_completer->popup()->hide();
        return;
    }
    m_offersBegin = offers.begin;
    static_cast<QStringListModel *>(m_completer->model())->setStringList(offers.texts);
    QAbstractItemView *list = m_completer->popup();
    list->setFont(font());
    QRect place = cursorRect().translated(viewport()->pos());
    place.setWidth(list->sizeHintForColumn(0) + 2 * list->verticalScrollBar()->sizeHint().width());
    m_completer->complete(place);
    list->setCurrentIndex(asked ? m_completer->completionModel()->index(0, 0) : QModelIndex());
}

void SentenceField::take(const QString &offer)
{
    QTextCursor cursor = textCursor();
    const int end = cursor.selectionEnd();
    cursor.setPosition(m_offersBegin);
    cursor.setPosition(end, QTextCursor::KeepAnchor);
    const bool atEnd = cursor.atEnd();
    cursor.insertText(atEnd ? offer + u' ' : offer);
    setTextCursor(cursor);
    if (atEnd)
        complete(false);
}

/// Tab takes the first offer. Enter takes one only after it was chosen.
bool SentenceField::takesKeyForList(const QKeyEvent &event)
{
    const bool enter = event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
    if (m_completer == nullptr || !m_completer->popup()->isVisible() ||
        !(enter || event.key() == Qt::Key_Tab || event.key() == Qt::Key_Escape))
        return false;
    const QModelIndex chosen = m_completer->popup()->currentIndex();
    m_completer->popup()->hide();
    if (event.key() != Qt::Key_Escape && (chosen.isValid() || !enter))
        take(m_completer->model()->index(std::max(chosen.row(), 0), 0).data().toString());
    return chosen.isValid() || !enter;
}

bool SentenceField::event(QEvent *event)
{
    const auto *key = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress
                          ? static_cast<QKeyEvent *>(event)
                          : nullptr;
    // With nothing typed here, Undo is the draft's.
    if (key != nullptr && event->type() == QEvent::ShortcutOverride && !isChanged() &&
        (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)))
        return false;
    if (key != nullptr && event->type() == QEvent::KeyPress && key->key() == Qt::Key_Tab &&
        (takesKeyForList(*key) || selectNextBlank())) {
        event->accept();
        return true;
    }
    return QPlainTextEdit::event(event);
}

void SentenceField::keyPressEvent(QKeyEvent *event)
{
    event->accept();
    if (takesKeyForList(*event))
        return;
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        emit submitted();
    } else if (event->key() == Qt::Key_Escape && isChanged() && frameShape() == NoFrame) {
        revert();
    } else {
        QPlainTextEdit::keyPressEvent(event);
        const bool typed =
            !isReadOnly() && !event->text().isEmpty() && event->text()[0].isPrint() && event->text() != ".";
        if (typed)
            complete(false);
        else if (m_completer != nullptr && event->key() != Qt::Key_Shift)
            m_completer->popup()->hide();
    }
}

void SentenceField::focusInEvent(QFocusEvent *event)
{
    QPlainTextEdit::focusInEvent(event);
    emit entered();
}

void SentenceField::focusOutEvent(QFocusEvent *event)
{
    QPlainTextEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason)
        emit left();
}

void SentenceField::wheelEvent(QWheelEvent *event)
{
    event->ignore();
}

void SentenceField::changeEvent(QEvent *event)
{
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        colour();
}

} // namespace fl
