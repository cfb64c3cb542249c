// Rows are laid out from one anchor row that stays where it is, and the scroll bar is then set to match. So
// when a guessed height proves wrong, the bar moves and the text does not.

#include "views/editor/article_view.h"

#include "model/tr.h"
#include "views/common/colours.h"

#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QWheelEvent>

namespace fl {

namespace {

/// Room under the last row, so that it need not be written in at the very bottom of the window.
constexpr int overscroll = 80;

class ColumnTitles : public QWidget
{
public:
    ColumnTitles(const PaneContext &context, QWidget *parent) : QWidget(parent), m_context(context) {}

protected:
    void paintEvent(QPaintEvent *) override
    {
        QPainter painter(this);
        const int middle = ArticleRow::divide(width());
        painter.fillRect(0, height() - 1, width(), 1,
                         colours::wash(palette().color(QPalette::Text), palette(), 0.2F));
        painter.setPen(colours::muted(palette()));
        painter.drawText(rect().adjusted(ArticleRow::margin + 4, 0, 0, 0), Qt::AlignVCenter,
                         Tr::tr("Legal text"));
        if (m_context.showsTextAlone)
            return;
        painter.drawText(rect().adjusted(middle + ArticleRow::margin / 2 + 4, 0, 0, 0), Qt::AlignVCenter,
                         m_context.hidesFl ? Tr::tr("What is checked") : Tr::tr("FL, and how it reads"));
    }

private:
    const PaneContext &m_context;
};

int indexOf(const Pane *pane)
{
    return static_cast<ArticleRow *>(pane->parentWidget())->index();
}

} // namespace

ArticleView::ArticleView(PaneContext &context, QWidget *parent)
    : QAbstractScrollArea(parent), m_context(context), m_header(new ColumnTitles(context, this))
{
    setAccessibleName(Tr::tr("Articles"));
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setViewportMargins(0, fontMetrics().height() + 10, 0, 0);
    verticalScrollBar()->setSingleStep(24);

    connect(&context.draft, &Draft::loaded, this, &ArticleView::reset);
    connect(&context.draft, &Draft::changed, this, &ArticleView::refresh);
    connect(&context.draft, &Draft::renamed, this, &ArticleView::refresh);
    connect(&context.draft.annotations(), &Annotations::changed, this, [this](Layer layer) {
        // Only notes take room.
        if (layer <= Layer::Result)
            return refresh();
        for (QWidget *part : viewport()->findChildren<QWidget *>())
            part->update();
    });
    // Queued, so that the panes have their new fonts before they are measured.
    connect(&context, &PaneContext::fontsChanged, this, &ArticleView::refresh, Qt::QueuedConnection);
    connect(&context, &PaneContext::entered, this, [this](Pane *pane) {
        if (pane->side() != Side::Source)
            m_current = pane;
    });
    connect(&context, &PaneContext::sizesChanged, this, &ArticleView::refresh);
    connect(&context, &PaneContext::sizesChanged, m_header, qOverload<>(&QWidget::update));
    connect(&context, &PaneContext::sentenceEntered, this, [this](Pane *pane, Span, const QRect &rect) {
        m_current = pane;
        if (!m_layingOut)
            keepInView(rect.translated(pane->parentWidget()->pos()));
    });
    connect(&context, &PaneContext::caretMoved, this, &ArticleView::followCaret);
    connect(&context, &PaneContext::caretLeft, this, &ArticleView::step);
    connect(&context, &PaneContext::tabbed, this, &ArticleView::tab);
    connect(&context, &PaneContext::paged, this, &ArticleView::page);
}

void ArticleView::reset()
{
    m_current = nullptr;
    m_heights.clear();
    m_fresh.clear();
    layOutFrom(0, 0);
}

void ArticleView::refresh()
{
    m_fresh.clear();
    layOutRows();
}

int ArticleView::heightOf(int index) const
{
    const Section &section = m_context.draft.sections()[index];
    return m_heights.value(section.id, 40 + section.extent.length() / 3);
}

int ArticleView::topOf(int index) const
{
    int top = 0;
    for (int i = 0; i < index; ++i)
        top += heightOf(i);
    return top;
}

ArticleRow *ArticleView::rowAt(int index)
{
    const int id = m_context.draft.sections()[index].id;
    ArticleRow *&row = m_rows[id];
    if (!row) {
        row = new ArticleRow(m_context, viewport());
        row->show();
        m_fresh.remove(id);
    }
    if (!m_fresh.contains(id)) {
        m_fresh += id;
        m_heights[id] = row->present(index, viewport()->width());
        row->resize(viewport()->width(), m_heights[id]);
    }
    return row;
}

void ArticleView::layOutRows()
{
    // Measuring a row changes its height from the guess. What is on screen must not jump for that, so
    // the layout starts from a row that is there already: the one with the caret if it can.
    const Sections &sections = m_context.draft.sections();
    std::pair first{none, 0};
    std::pair anchor{none, 0};
    int y = -verticalScrollBar()->value();
    for (int i = 0; i < sections.size() && y < viewport()->height(); y += heightOf(i++)) {
        if (y + heightOf(i) <= 0 && i + 1 < sections.size())
            continue;
        const auto row = m_rows.find(sections[i].id);
        if (first.first == none)
            first = {i, y};
        if (row != m_rows.end() &&
            (anchor.first == none || (m_current && m_current->parentWidget() == row->second)))
            anchor = {i, y};
    }
    if (verticalScrollBar()->value() == 0 || anchor.first == none)
        anchor = first;
    layOutFrom(std::max(anchor.first, 0), anchor.second);
}

void ArticleView::layOutFrom(int index, int y)
{
    if (m_layingOut || !isVisible())
        return;
    const QScopedValueRollback layingOut(m_layingOut, true);
    const Sections &sections = m_context.draft.sections();
    const int height = viewport()->height();

    int end = index;
    int bottom = y;
    const auto fillDown = [&] {
        while (end < sections.size() && (bottom < height || end == index))
            bottom += rowAt(end++)->height();
    };
    fillDown();
    if (const int gap = height - overscroll - bottom; gap > 0) {
        y += gap;
        bottom += gap;
    }
    while (y > 0 && index > 0)
        y -= rowAt(--index)->height();
    if (y > 0) {
        bottom -= std::exchange(y, 0);
        fillDown();
    }

    const int value = topOf(index) - y;
    QSet<const QWidget *> kept;
    for (int i = index; i < end; ++i) {
        rowAt(i)->move(0, y);
        y += rowAt(i)->height();
        kept += rowAt(i);
    }
    for (auto entry = m_rows.begin(); entry != m_rows.end();) {
        ArticleRow *row = entry->second;
        const bool current = m_current && m_current->parentWidget() == row;
        const int place = current ? sections.indexOf(entry->first) : none;
        if (place != none && !kept.contains(row))
            rowAt(place)->move(0, place < index ? -heightOf(place) : height);
        if (place != none || kept.contains(row)) {
            ++entry;
            continue;
        }
        if (current) {
            const bool focused = m_current->hasFocus();
            m_current = nullptr;
            if (focused)
                setFocus(Qt::OtherFocusReason);
        }
        row->hide();
        row->deleteLater();
        entry = m_rows.erase(entry);
    }
    verticalScrollBar()->setRange(0, std::max(topOf(sections.size()) + overscroll - height, value));
    verticalScrollBar()->setPageStep(height);
    verticalScrollBar()->setValue(value);
}

void ArticleView::bringIntoView(int index)
{
    const int y = topOf(index) - verticalScrollBar()->value();
    if (y + heightOf(index) <= 0 || y >= viewport()->height())
        layOutFrom(index, 0);
}

void ArticleView::keepInView(const QRect &rect)
{
    QScrollBar *bar = verticalScrollBar();
    const int below = rect.bottom() - viewport()->height();
    if (rect.top() < 0)
        bar->setValue(bar->value() + rect.top());
    else if (below > 0)
        bar->setValue(bar->value() + std::min(below, rect.top()));
}

void ArticleView::followCaret(Pane *pane)
{
    if (pane->side() == Side::Source || m_layingOut || !pane->isVisible())
        return;
    m_current = pane;
    bringIntoView(indexOf(pane));
    const QRect caret = pane->cursorRect();
    keepInView(caret.translated(pane->mapTo(viewport(), QPoint())).adjusted(0, -32, 0, 32));
}

Pane *ArticleView::paneOf(int index, Side side)
{
    bringIntoView(index);
    ArticleRow *row = rowAt(index);
    if (!row->pane(side)) {
        row->openPanes();
        refresh();
    }
    return row->pane(side);
}

int ArticleView::writableFrom(int index, int direction) const
{
    const Draft &draft = m_context.draft;
    for (; index >= 0 && index < draft.sections().size(); index += direction) {
        const Section &section = draft.sections()[index];
        const auto blank = [&](Side side) {
            return Projection(draft.text(), section, side).text().trimmed().isEmpty();
        };
        if (section.kind == SectionKind::Article || !blank(Side::Legal) || !blank(Side::Encoding))
            return index;
    }
    return none;
}

void ArticleView::select(Span span)
{
    const Draft &draft = m_context.draft;
    const int index = draft.sections().indexAt(span.begin);
    bringIntoView(index);
    int writable = writableFrom(index, 1);
    if (writable == none)
        writable = index;
    const bool encoding =
        Projection(draft.text(), draft.sections()[writable], Side::Encoding).shows(span.begin);
    m_current = paneOf(writable, encoding ? Side::Encoding : Side::Legal);
    m_current->select(span);
}

void ArticleView::scrollTo(int offset)
{
    const int index = m_context.draft.sections().indexAt(offset);
    if (!isVisible())
        return;
    bringIntoView(index);
    const ArticleRow *row = rowAt(index);
    keepInView(row->geometry());
    const Pane *pane = row->pane(Side::Legal);
    const bool isLegal = pane && pane->projection().shows(offset);
    if (!isLegal)
        pane = row->pane(Side::Encoding);
    if (pane && pane->projection().shows(offset)) {
        QTextCursor cursor(pane->document());
        cursor.setPosition(pane->projection().fromSource(offset));
        const int below = isLegal ? viewport()->height() / 3 : 60;
        keepInView(
            pane->cursorRect(cursor).translated(pane->mapTo(viewport(), QPoint())).adjusted(0, 0, 0, below));
    }
}

void ArticleView::step(Pane *pane, int direction)
{
    const int index = writableFrom(indexOf(pane) + direction, direction);
    if (index == none)
        return;
    const int x = pane->cursorRect().x();
    const int edge = pane->parentWidget()->y() + (direction > 0 ? pane->parentWidget()->height() : 0);
    keepInView({0, edge - 100, 1, 200});
    Pane *next = paneOf(index, pane->side());
    QTextCursor cursor(next->document());
    cursor.movePosition(direction > 0 ? QTextCursor::Start : QTextCursor::End);
    next->setFocus();
    next->setTextCursor(next->cursorForPosition({x, next->cursorRect(cursor).center().y()}));
    emit m_context.caretMoved(next);
}

void ArticleView::tab(Pane *pane, int direction)
{
    const Side other = pane->side() == Side::Legal ? Side::Encoding : Side::Legal;
    const bool sameRow = !m_context.showsTextAlone && (other == Side::Encoding) == (direction > 0);
    const int index = sameRow ? indexOf(pane) : writableFrom(indexOf(pane) + direction, direction);
    if (index == none)
        return;
    static_cast<ArticleRow *>(paneOf(index, other)->parentWidget())->focus(other);
}

void ArticleView::page(Pane *pane, int direction)
{
    const Side side = pane->side();
    const QPoint caret = pane->mapTo(viewport(), pane->cursorRect().center());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + direction * (viewport()->height() - 40));
    for (const auto &entry : m_rows) {
        Pane *next = entry.second->pane(side);
        const QRect place = entry.second->geometry();
        if (next && place.intersects(viewport()->rect()) && place.top() <= caret.y() &&
            caret.y() <= place.bottom()) {
            next->setFocus();
            next->setTextCursor(next->cursorForPosition(next->mapFrom(viewport(), caret)));
            emit m_context.caretMoved(next);
            return;
        }
    }
}

void ArticleView::showEvent(QShowEvent *event)
{
    QAbstractScrollArea::showEvent(event);
    refresh();
}

void ArticleView::resizeEvent(QResizeEvent *)
{
    m_header->setGeometry(0, 0, viewport()->width(), viewportMargins().top());
    refresh();
}

void ArticleView::scrollContentsBy(int, int)
{
    if (!m_layingOut)
        layOutRows();
}

void ArticleView::wheelEvent(QWheelEvent *event)
{
    if (event->modifiers() == Qt::ControlModifier)
        emit m_context.zoomRequested(event->angleDelta().y() > 0 ? 1 : -1);
    else
        QAbstractScrollArea::wheelEvent(event);
}

void ArticleView::focusInEvent(QFocusEvent *)
{
    if (m_layingOut || !isVisible())
        return;
    if (!m_current) {
        int index = 0;
        for (int y = heightOf(0);
             y <= verticalScrollBar()->value() && index + 1 < m_context.draft.sections().size();)
            y += heightOf(++index);
        const int writable = writableFrom(index, 1);
        m_current = paneOf(writable == none ? index : writable, Side::Legal);
        emit m_context.caretMoved(m_current);
    }
    m_current->setFocus();
}

} // namespace fl
