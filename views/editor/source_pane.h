// The whole file, with line numbers. It follows the draft only while it can be seen.

#pragma once

#include "views/editor/pane.h"

namespace fl {

class SourcePane : public Pane
{
    Q_OBJECT

public:
    explicit SourcePane(PaneContext &context, QWidget *parent = nullptr);

    /// Brings `offset` into view, and leaves the caret where it is.
    void scrollTo(int offset);

protected:
    void showEvent(QShowEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void follow();
    void placeGutter();

    QWidget *m_gutter;
};

} // namespace fl
