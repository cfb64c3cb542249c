// The sections one under the other, scrolling as one. Only the rows in view, and the one with the caret, have
// widgets; the others are heights, guessed from their length until they have been seen.

#pragma once

#include "views/editor/article_row.h"

#include <QAbstractScrollArea>
#include <QPointer>

#include <map>

namespace fl {

class ArticleView : public QAbstractScrollArea
{
    Q_OBJECT

public:
    explicit ArticleView(PaneContext &context, QWidget *parent = nullptr);

    /// The pane that has the caret, or had it last. Null if there is none.
    Pane *currentPane() const { return m_current; }
    /// Brings a section into view and gives its pane.
    Pane *paneOf(int index, Side side);
    /// Selects `span` in the pane that shows it.
    void select(Span span);
    /// Brings `offset` into view, and leaves the caret where it is.
    void scrollTo(int offset);

protected:
    void showEvent(QShowEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent *event) override;
    void focusInEvent(QFocusEvent *event) override;

private:
    void reset();
    void refresh();
    void layOutRows();
    /// Lays the rows out so that row `index` starts at `y`.
    void layOutFrom(int index, int y);
    ArticleRow *rowAt(int index);
    int heightOf(int index) const;
    int topOf(int index) const;
    void bringIntoView(int index);
    void keepInView(const QRect &rect);
    void followCaret(Pane *pane);
    void step(Pane *pane, int direction);
    void tab(Pane *pane, int direction);
    void page(Pane *pane, int direction);
    /// The nearest section from `index` on that has panes, or `none`.
    int writableFrom(int index, int direction) const;

    PaneContext &m_context;
    QWidget *m_header;
    /// Both by section id.
    std::map<int, ArticleRow *> m_rows;
    QHash<int, int> m_heights;
    /// The rows that show the draft as it is now.
    QSet<int> m_fresh;
    QPointer<Pane> m_current;
    bool m_layingOut = false;
};

} // namespace fl
