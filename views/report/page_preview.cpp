// Draws with `paintPage`, as the PDF does, so the preview is what will be printed.

#include "views/report/page_preview.h"

#include "model/tr.h"

#include <QPainter>
#include <QScrollBar>

namespace fl {
namespace {

constexpr int spacing = 14;
constexpr int widestSheet = 1000;

} // namespace

PagePreview::PagePreview(QWidget *parent) : QAbstractScrollArea(parent)
{
    setAccessibleName(Tr::tr("Preview of the report"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setBackgroundRole(QPalette::Mid);
}

void PagePreview::setPages(std::shared_ptr<const Pages> pages)
{
    m_pages = std::move(pages);
    updateRange();
}

QSizeF PagePreview::sheetSize() const
{
    return m_pages->size() *
           (std::clamp(viewport()->width() - 2 * spacing, 1, widestSheet) / m_pages->size().width());
}

void PagePreview::updateRange()
{
    const int height =
        m_pages ? qRound((sheetSize().height() + spacing) * count(m_pages->pages)) + spacing : 0;
    verticalScrollBar()->setRange(0, std::max(0, height - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(2 * fontMetrics().height());
    viewport()->update();
}

void PagePreview::paintEvent(QPaintEvent *)
{
    if (!m_pages)
        return;
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    const QSizeF sheet = sheetSize();
    const qreal pitch = sheet.height() + spacing;
    const qreal scale = sheet.width() / m_pages->size().width();
    const int scroll = verticalScrollBar()->value();
    for (int index = static_cast<int>(scroll / pitch);
         index < count(m_pages->pages) && index * pitch < scroll + viewport()->height(); ++index) {
        painter.save();
        painter.translate((viewport()->width() - sheet.width()) / 2, spacing + index * pitch - scroll);
        painter.fillRect(QRectF({}, sheet), Qt::white);
        painter.scale(scale, scale);
        paintPage(painter, m_pages->pages[index]);
        painter.restore();
    }
}

void PagePreview::resizeEvent(QResizeEvent *)
{
    updateRange();
}

} // namespace fl
