// One section: its heading, then its legal text on the left and its sentences or its FL on the right.

#pragma once

#include "views/editor/pane.h"

namespace fl {

class SentenceList;

class ArticleRow : public QWidget
{
    Q_OBJECT

public:
    ArticleRow(PaneContext &context, QWidget *parent);

    /// Shows a section at this width, and returns the height that it needs.
    int present(int index, int width);
    /// A chapter that has only its heading gets panes when it is to be written in.
    void openPanes();
    /// Null for a bare heading. While the FL is hidden, the legal text stands in for it.
    Pane *pane(Side side) const { return side == Side::Legal || m_context.hidesFl ? m_legal : m_encoding; }
    void focus(Side side);
    void focusSentence(Span statement);
    int index() const { return m_index; }

    /// Where the two sides meet.
    static int divide(int width) { return width * 46 / 100; }
    static constexpr int margin = 12;

protected:
    void paintEvent(QPaintEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;

private:
    /// Returns its height.
    int presentRightSide(const QRect &place);
    void paintHeading(QPainter &painter) const;
    /// Errors in the heading's own line, which no pane shows.
    QString headingProblems() const;

    PaneContext &m_context;
    int m_index = none;
    Section m_section;
    QRect m_heading;
    QRect m_problems;
    Pane *m_legal = nullptr;
    Pane *m_encoding = nullptr;
    SentenceList *m_sentences = nullptr;
};

} // namespace fl
