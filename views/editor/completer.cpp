// Unasked, the list opens at the third letter, and closes once the word is a whole name or keyword.

#include "views/editor/completer.h"

#include "model/tr.h"
#include "views/draft/names.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTextBlock>

namespace fl {

Completer::Completer(QPlainTextEdit &editor, const Draft &draft)
    : QCompleter(&editor), m_editor(editor), m_draft(draft)
{
    setModel(&m_words);
    setWidget(&editor);
    popup()->setAccessibleName(Tr::tr("Completions"));
    connect(this, qOverload<const QString &>(&QCompleter::activated), this, &Completer::take);
}

bool Completer::takeKey(const QKeyEvent &event)
{
    if (!popup()->isVisible())
        return false;
    const int key = event.key();
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (!enter && key != Qt::Key_Tab && key != Qt::Key_Escape)
        return false;
    const QModelIndex chosen = popup()->currentIndex();
    popup()->hide();
    if (key == Qt::Key_Escape)
        return true;
    if (enter && !chosen.isValid())
        return false;
    take(m_words.stringList().value(std::max(chosen.row(), 0)));
    return true;
}

void Completer::offer(bool asked)
{
    const QTextCursor cursor = m_editor.textCursor();
    const std::optional<QString> prefix = namePrefixAt(cursor.block().text(), cursor.positionInBlock());
    QStringList words;
    if (prefix && (asked || prefix->size() >= (popup()->isVisible() ? 1 : 3)))
        words = completionsFor(*m_draft.regulation(), *prefix);
    if (words.isEmpty() || (!asked && words.contains(*prefix))) {
        popup()->hide();
        return;
    }
    m_prefix = *prefix;
    m_words.setStringList(words);
    popup()->setFont(m_editor.font());
    QRect place = m_editor.cursorRect().translated(m_editor.viewport()->pos());
    place.translate(-m_editor.fontMetrics().horizontalAdvance(m_prefix), 0);
    place.setWidth(popup()->sizeHintForColumn(0) + 2 * popup()->verticalScrollBar()->sizeHint().width());
    complete(place);
    popup()->setCurrentIndex(asked ? completionModel()->index(0, 0) : QModelIndex());
}

void Completer::take(const QString &word)
{
    QTextCursor cursor = m_editor.textCursor();
    cursor.setPosition(std::max(cursor.position() - count(m_prefix), 0), QTextCursor::KeepAnchor);
    cursor.insertText(word);
}

} // namespace fl
