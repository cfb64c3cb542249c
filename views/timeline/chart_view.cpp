// The scroll bars only choose the window that ChartPainter draws. A click reports a moment and moves nothing.

#include "views/timeline/chart_view.h"

#include "model/tr.h"
#include "views/timeline/chart_words.h"

#include <QHelpEvent>
#include <QPainter>
#include <QScrollBar>
#include <QTextDocument>
#include <QToolTip>
#include <QtMath>

#include <cmath>

namespace fl {
namespace {

constexpr qreal zoomStep = 1.25;

} // namespace

ChartView::ChartView(QWidget *parent) : QAbstractScrollArea(parent)
{
    setAccessibleName(Tr::tr("Timeline"));
    setFocusPolicy(Qt::StrongFocus);
    setFrameShape(QFrame::NoFrame);
}

void ChartView::setChart(std::shared_ptr<const Chart> chart)
{
    m_painter.reset();
    m_chart = std::move(chart);
    m_moment = 0;
    m_zoom = 1;
    restyle();
    horizontalScrollBar()->setValue(0);
    verticalScrollBar()->setValue(0);
}

void ChartView::restyle()
{
    if (m_chart)
        m_painter.emplace(*m_chart, font(), palette());
    refit();
}

void ChartView::refit()
{
    const QSizeF room = viewport()->size();
    QSizeF hidden(0, 0);
    if (m_painter) {
        const qreal key = m_painter->keyHeight(room.width());
        m_painter->fit(room - QSizeF(4, key), m_zoom);
        // The key alone is not worth a scroll bar.
        hidden = m_painter->fullSize() - room;
        if (hidden.height() > 0)
            hidden.rheight() += key;
        horizontalScrollBar()->setSingleStep(qRound(2 * m_painter->columnWidth()));
        horizontalScrollBar()->setPageStep(qRound(room.width() - m_painter->labelWidth()));
        verticalScrollBar()->setSingleStep(qRound(m_painter->rowHeight()));
        verticalScrollBar()->setPageStep(qRound(room.height() - m_painter->headerHeight()));
    }
    horizontalScrollBar()->setMaximum(std::max(0, qCeil(hidden.width())));
    verticalScrollBar()->setMaximum(std::max(0, qCeil(hidden.height())));
    viewport()->update();
}

void ChartView::setMoment(int moment)
{
    m_moment = moment;
    if (m_painter) {
        QScrollBar &bar = *horizontalScrollBar();
        const int x = qRound((moment + 0.5) * m_painter->columnWidth());
        const int margin = std::max(0, bar.pageStep() / 6);
        bar.setValue(std::clamp(bar.value(), std::min(x + margin - bar.pageStep(), x - margin), x - margin));
    }
    viewport()->update();
}

void ChartView::zoomBy(qreal factor)
{
    m_zoom = std::clamp(m_zoom * factor, 0.5, 8.0);
    refit();
    setMoment(m_moment);
}

ChartWindow ChartView::chartWindow() const
{
    return {viewport()->size(), QPointF(horizontalScrollBar()->value(), verticalScrollBar()->value()),
            m_moment};
}

void ChartView::paintEvent(QPaintEvent *)
{
    if (!m_painter)
        return;
    QPainter painter(viewport());
    const ChartWindow window = chartWindow();
    m_painter->paint(painter, window);
    const qreal bottom = m_painter->fullSize().height() - window.scroll.y();
    if (bottom + m_painter->keyHeight(window.size.width()) <= window.size.height() + 1)
        m_painter->paintKey(painter, {0, bottom}, window.size.width());
}

void ChartView::resizeEvent(QResizeEvent *)
{
    refit();
    setMoment(m_moment);
}

void ChartView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        restyle();
    QAbstractScrollArea::changeEvent(event);
}

void ChartView::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal)
        zoomBy(zoomStep);
    else if (event->key() == Qt::Key_Minus)
        zoomBy(1 / zoomStep);
    else if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
        event->ignore(); // They move the cursor, which belongs to the panel.
    else
        QAbstractScrollArea::keyPressEvent(event);
}

void ChartView::mousePressEvent(QMouseEvent *event)
{
    mouseMoveEvent(event);
}

void ChartView::mouseMoveEvent(QMouseEvent *event)
{
    const int moment = m_painter ? m_painter->momentAt(chartWindow(), event->position()) : none;
    if (moment != none && event->buttons().testFlag(Qt::LeftButton))
        emit momentPicked(moment);
}

void ChartView::wheelEvent(QWheelEvent *event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomBy(std::pow(zoomStep, event->angleDelta().y() / 120.0));
    else
        QAbstractScrollArea::wheelEvent(event);
}

QString ChartView::tipAt(QPointF point) const
{
    const int row = m_painter->rowAt(chartWindow(), point);
    const int moment = m_painter->momentAt(chartWindow(), point);
    if (row == none)
        return moment == none ? QString() : describeStep(*m_chart, m_chart->stepAt(moment));
    const ChartRow &shown = m_chart->rows[row];
    return ((moment == none ? shown.name : describeRow(shown, moment)) + '\n' + shown.reading).trimmed();
}

bool ChartView::viewportEvent(QEvent *event)
{
    if (event->type() != QEvent::ToolTip || !m_painter)
        return QAbstractScrollArea::viewportEvent(event);
    const auto *help = static_cast<QHelpEvent *>(event);
    const QString tip = tipAt(help->pos());
    QToolTip::showText(help->globalPos(),
                       tip.isEmpty() ? tip : Qt::convertFromPlainText(tip, Qt::WhiteSpaceNormal), viewport());
    return true;
}

} // namespace fl
