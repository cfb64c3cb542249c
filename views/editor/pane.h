// An editor for one side of a section, or for the whole source. Its document is only a copy to show: what is
// typed goes to the draft as splices, and whatever happens to the draft comes back by `sync`.

#pragma once

#include "views/draft/projection.h"
#include "views/editor/pane_context.h"

#include <QPlainTextEdit>

class QSyntaxHighlighter;

namespace fl {

class Completer;
class NoteLayout;

class Pane : public QPlainTextEdit
{
    Q_OBJECT

public:
    Pane(PaneContext &context, Side side, QWidget *parent = nullptr);

    Side side() const { return m_side; }
    const Projection &projection() const { return m_projection; }
    /// Shows the draft as it is now.
    void sync(const Section &section);

    /// The selection or the caret, in the source.
    Span selection() const;
    void select(Span span);
    /// Puts the caret at the end of what the draft's latest change did here. False if it did nothing.
    bool goToLatestChange();
    /// The height at which all of the text and its notes show.
    int fullHeight() const;
    void complete();

protected:
    bool event(QEvent *event) override;
    void changeEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    bool viewportEvent(QEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;
    void focusInEvent(QFocusEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    QMimeData *createMimeDataFromSelection() const override;
    bool canInsertFromMimeData(const QMimeData *data) const override;
    void insertFromMimeData(const QMimeData *data) override;

    /// Calls `visit` for each block that lies in `area`, with its top left corner.
    void forBlocksIn(const QRect &area, const std::function<void(const QTextBlock &, QPointF)> &visit) const;

private:
    void submitTyping();
    void applyFonts();
    bool leavesBy(const QKeyEvent &event);
    const TextMark *linkAt(QPoint position) const;
    const TextMark *markAt(Layer layer, QPoint position) const;

    PaneContext &m_context;
    Side m_side;
    Projection m_projection;
    NoteLayout *m_layout;
    QSyntaxHighlighter *m_highlighter = nullptr;
    Completer *m_completer = nullptr;
    /// What the document holds, with the source's own line breaks.
    QString m_shown;
    bool m_syncing = false;
    int m_changedAt = none;
    int m_changeEnd = 0;
};

} // namespace fl
