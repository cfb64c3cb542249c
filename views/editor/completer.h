// Offers names and keywords as FL is typed. Tab takes the first offer. Enter takes one only after it was
// chosen, so that a new name that begins like an old one can be typed in peace.

#pragma once

#include "views/draft/draft.h"

#include <QCompleter>
#include <QStringListModel>

class QKeyEvent;
class QPlainTextEdit;

namespace fl {

class Completer : public QCompleter
{
public:
    Completer(QPlainTextEdit &editor, const Draft &draft);

    /// True if the key was for the list.
    bool takeKey(const QKeyEvent &event);
    /// Shows, narrows or hides the list for the word at the caret.
    void offer(bool asked);

private:
    void take(const QString &word);

    QPlainTextEdit &m_editor;
    const Draft &m_draft;
    QStringListModel m_words;
    QString m_prefix;
};

} // namespace fl
