// A field for sentences. It colours the parts that it recognizes, and offers what can come next.

#pragma once

#include "model/reading/sentences/meaning.h"
#include "views/draft/draft.h"

#include <QPlainTextEdit>

class QCompleter;

namespace fl {

class SentenceField : public QPlainTextEdit
{
    Q_OBJECT

public:
    SentenceField(Draft &draft, QWidget *parent = nullptr);

    /// Shows a text that counts as unchanged.
    void present(const QString &text);
    bool isChanged() const { return toPlainText() != m_presented; }
    void revert() { present(m_presented); }
    /// Underlines it until the next change.
    void showError(Span span);
    /// Selects the next part in square brackets. False if there is none.
    bool selectNextBlank();
    /// `asked` shows the list even where nothing has been typed to narrow it.
    void complete(bool asked);
    int heightForText() const;

signals:
    void submitted();
    void entered();
    void left();

protected:
    bool event(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void focusInEvent(QFocusEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    void colour();
    void take(const QString &offer);
    bool takesKeyForList(const QKeyEvent &event);

    Draft &m_draft;
    QString m_presented;
    QCompleter *m_completer = nullptr;
    int m_offersBegin = 0;
};

} // namespace fl
