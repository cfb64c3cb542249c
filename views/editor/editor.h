// The draft, side by side or as its source, with one caret between the two.

#pragma once

#include "views/editor/pane_context.h"

#include <QWidget>

class QStackedWidget;

namespace fl {

class ArticleView;
class FindBar;
class SourcePane;

class Editor : public QWidget
{
    Q_OBJECT

public:
    explicit Editor(Draft &draft, QWidget *parent = nullptr);
    ~Editor() override;

    Draft &draft() const { return m_context.draft; }
    PaneContext &context() { return m_context; }
    FindBar &findBar() const { return *m_findBar; }
    /// The pane with the caret. Null if no row has had it yet.
    Pane *currentPane() const;

    /// In the source.
    Span selection() const;
    int currentSection() const { return draft().sections().indexAt(selection().begin); }
    /// Moves the caret, and with `focus` the keyboard too. Without it, a heading can be selected.
    void select(Span span, bool focus = true);
    /// Brings `offset` into view, and leaves the caret where it is.
    void scrollTo(int offset);

    bool showsSource() const;
    void setShowsSource(bool source);
    /// Of the two sides, whether the right one has sentences alone.
    void setHidesFl(bool hides);
    /// Gives the legal text the whole width, or puts the sentences beside it.
    void setShowsTextAlone(bool alone);
    /// Shows the sentences, with the keyboard in the one that reads this statement.
    void editSentence(Span statement);
    /// See SentenceDialog.
    void openSentenceDialog(Span span, const QString &text = {});

signals:
    void caretMoved(int offset);
    void viewChanged(bool source);
    void findingClicked(int finding);
    void remarkClicked(int remark);

private:
    void follow(const TextMark &note);
    void followUndo(int offset);

    PaneContext m_context;
    QStackedWidget *m_stack;
    ArticleView *m_articles;
    SourcePane *m_source;
    FindBar *m_findBar;
    /// Where the caret was last seen. It may be in a heading, which no pane shows.
    Span m_selection;
    int m_selectionRevision = 0;
};

} // namespace fl
