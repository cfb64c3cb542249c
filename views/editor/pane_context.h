// The fonts, zoom and draft that all the panes of an editor share. It outlives the panes, which come and go
// as rows scroll.

#pragma once

#include "views/draft/draft.h"

#include <QFont>

namespace fl {

class Pane;

class PaneContext : public QObject
{
    Q_OBJECT

public:
    explicit PaneContext(Draft &draft) : draft(draft) {}

    Draft &draft;
    /// Beside the legal text stand sentences alone.
    bool hidesFl = false;
    /// Nothing stands beside it. This implies `hidesFl`.
    bool showsTextAlone = false;

    int zoom() const { return m_zoom; }
    /// In per cent.
    void setZoom(int zoom);
    QFont readingFont() const;
    QFont codeFont() const;
    QFont noteFont() const;
    QFont headingFont(SectionKind kind) const;

    /// Offered what is pasted as legal text. True if it has taken it.
    std::function<bool(const QString &)> takePaste;

signals:
    void fontsChanged();
    /// A row needs another height, though the draft is as it was.
    void sizesChanged();
    /// A field of sentences has the keyboard, in the row whose legal text is in `pane`. `rect` is in the row.
    void sentenceEntered(fl::Pane *pane, fl::Span span, const QRect &rect);
    void entered(fl::Pane *pane);
    void caretMoved(fl::Pane *pane);
    /// The caret belongs at `offset`, which its pane may not show: a `>` typed in the FL makes legal text.
    void caretSent(int offset);
    /// The caret ran off the top (-1) or the bottom (+1) of a pane.
    void caretLeft(fl::Pane *pane, int direction);
    void paged(fl::Pane *pane, int direction);
    void tabbed(fl::Pane *pane, int direction);
    void noteClicked(const fl::TextMark &mark);
    /// The caret was put in words that a finding or a remark is about.
    void passageClicked(const fl::TextMark &mark);
    void menuRequested(fl::Pane *pane, const QPoint &globalPosition);
    void definitionRequested();
    void headingActivated(int section);
    void zoomRequested(int steps);

private:
    QFont scaled(QFont font, double factor) const;

    int m_zoom = 100;
};

} // namespace fl
