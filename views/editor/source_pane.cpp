// The line numbers are painted on a plain widget in the left margin, through an event filter.

#include "views/editor/source_pane.h"

#include "model/tr.h"
#include "views/common/colours.h"

#include <QPainter>
#include <QScrollBar>
#include <QTextBlock>

namespace fl {

SourcePane::SourcePane(PaneContext &context, QWidget *parent)
    : Pane(context, Side::Source, parent), m_gutter(new QWidget(this))
{
    setAccessibleName(Tr::tr("Source of the whole file"));
    setPlaceholderText(Tr::tr("Write FL here, or paste a legal text."));
    m_gutter->installEventFilter(this);
    connect(&context.draft, &Draft::changed, this, &SourcePane::follow);
    connect(&context.draft, &Draft::loaded, this, &SourcePane::follow);
    connect(&context.draft.annotations(), &Annotations::changed, this, [this] {
        if (!isVisible())
            return;
        // Notes change the height of lines, and with it how far the text scrolls.
        QAbstractTextDocumentLayout *layout = document()->documentLayout();
        emit layout->documentSizeChanged(layout->documentSize());
        viewport()->update();
    });
    connect(&context, &PaneContext::fontsChanged, this, &SourcePane::placeGutter);
    connect(this, &QPlainTextEdit::blockCountChanged, this, &SourcePane::placeGutter);
    connect(this, &QPlainTextEdit::updateRequest, m_gutter, qOverload<>(&QWidget::update));
}

void SourcePane::follow()
{
    if (!isVisible())
        return;
    sync({});
    m_gutter->update();
}

void SourcePane::scrollTo(int offset)
{
    const QTextBlock block = document()->findBlock(offset);
    const QRectF place = blockBoundingGeometry(block).translated(contentOffset());
    if (block.blockNumber() < firstVisibleBlock().blockNumber() || place.bottom() > viewport()->height())
        verticalScrollBar()->setValue(block.firstLineNumber() - 3);
}

void SourcePane::showEvent(QShowEvent *event)
{
    Pane::showEvent(event);
    follow();
}

void SourcePane::resizeEvent(QResizeEvent *event)
{
    Pane::resizeEvent(event);
    placeGutter();
}

void SourcePane::placeGutter()
{
    const int digits = std::max(count(QString::number(blockCount())), 3);
    const int width = fontMetrics().horizontalAdvance(u'9') * digits + 14;
    if (viewportMargins().left() != width)
        setViewportMargins(width, 0, 0, 0);
    m_gutter->setGeometry(0, 0, width, height());
}

bool SourcePane::eventFilter(QObject *watched, QEvent *event)
{
    if (watched != m_gutter || event->type() != QEvent::Paint)
        return Pane::eventFilter(watched, event);
    QPainter painter(m_gutter);
    painter.fillRect(m_gutter->rect(), colours::wash(palette().color(QPalette::Text), palette(), 0.04F));
    painter.setPen(colours::muted(palette()));
    painter.setFont(font());
    forBlocksIn(m_gutter->rect(), [&](const QTextBlock &block, QPointF corner) {
        painter.drawText(QRectF(0, corner.y(), m_gutter->width() - 7, fontMetrics().height()), Qt::AlignRight,
                         QString::number(block.blockNumber() + 1));
    });
    return true;
}

} // namespace fl
