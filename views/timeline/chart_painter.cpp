// The frame of a chart: sizes, labels, event numbers, the loop and the key. `paintRow` draws
// what is inside it.

#include "views/timeline/chart_painter.h"

#include "model/tr.h"
#include "views/common/colours.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>
#include <QRegularExpression>

#include <cmath>

namespace fl {
namespace {

using Kind = ChartRow::Kind;

bool isHeavy(const ChartRow &row)
{
    return row.kind == Kind::Rule || row.kind == Kind::Agent;
}

/// Leaves out the middle, and no word is left in part unless it is all that its side has.
QString shortened(const QString &label, const QFont &font, qreal room)
{
    static const QRegularExpression cutHead(QStringLiteral(R"((?<=\S) \S*$)"));
    static const QRegularExpression cutTail(QStringLiteral(R"(^\S* (?=\S))"));
    const QString elided = QFontMetricsF(font).elidedText(label, Qt::ElideMiddle, room);
    const qsizetype gap = std::ranges::mismatch(elided, label).in1 - elided.begin();
    if (gap == elided.size())
        return elided;
    return elided.left(gap).remove(cutHead) + u'…' +
           elided.mid(gap + 1).replace(cutTail, QStringLiteral(" "));
}

} // namespace

ChartPainter::ChartPainter(const Chart &chart, const QFont &font, const QPalette &palette)
    : m_chart(chart), m_style(font, palette)
{
    const QFontMetricsF plain(m_style.font);
    const QFontMetricsF bold(m_style.boldFont);
    for (const ChartRow &row : chart.rows) {
        if (row.kind != Kind::Agent)
            m_widestLabel =
                std::max(m_widestLabel, (isHeavy(row) ? bold : plain).horizontalAdvance(row.label));
    }
    m_key = keyEntries();
    fit({80 * m_style.em, 0});
}

void ChartPainter::fit(QSizeF size, qreal zoom)
{
    m_labelWidth =
        std::ceil(std::min(std::max(m_widestLabel + 1.2 * m_style.em, 5 * m_style.em), size.width() * 0.36));
    const qreal filling = (size.width() - m_labelWidth) / m_chart.length();
    m_columnWidth = std::clamp(filling, 0.8 * m_style.em, 7 * m_style.em) * zoom;
    const qreal sharing = (size.height() - headerHeight()) / std::max(1, count(m_chart.rows));
    m_rowHeight = std::floor(std::clamp(sharing, m_style.em + 3, 2.1 * m_style.em));
}

QSizeF ChartPainter::fullSize() const
{
    return {m_labelWidth + m_columnWidth * m_chart.length(),
            headerHeight() + m_rowHeight * count(m_chart.rows)};
}

int ChartPainter::momentAt(const ChartWindow &window, QPointF point) const
{
    const int moment = static_cast<int>((point.x() - m_labelWidth + window.scroll.x()) / m_columnWidth);
    return point.x() >= m_labelWidth && moment < m_chart.length() ? moment : none;
}

int ChartPainter::rowAt(const ChartWindow &window, QPointF point) const
{
    const int row = static_cast<int>((point.y() - headerHeight() + window.scroll.y()) / m_rowHeight);
    return point.y() >= headerHeight() && row < count(m_chart.rows) ? row : none;
}

void ChartPainter::paint(QPainter &painter, const ChartWindow &window) const
{
    const QSizeF size = window.size.boundedTo(fullSize() - QSizeF(window.scroll.x(), window.scroll.y()));
    // The slack keeps rounding from bringing in a row or a column that only touches the window.
    const auto firstOf = [](qreal offset, qreal step) { return static_cast<int>(offset / step + 0.001); };
    const auto endOf = [](qreal offset, qreal step) {
        return static_cast<int>(std::ceil(offset / step - 0.001));
    };
    const ChartColumns columns{
        firstOf(window.scroll.x(), m_columnWidth),
        std::min(m_chart.length(), endOf(window.scroll.x() + size.width() - m_labelWidth, m_columnWidth)),
        m_labelWidth - window.scroll.x(),
        m_columnWidth,
        m_labelWidth,
        size.width()};
    const int firstRow = firstOf(window.scroll.y(), m_rowHeight);
    const int endRow =
        std::min(count(m_chart.rows), endOf(window.scroll.y() + size.height() - headerHeight(), m_rowHeight));
    const auto middleOf = [&](int row) {
        return headerHeight() - window.scroll.y() + (row + 0.5) * m_rowHeight;
    };

    painter.save();
    painter.setFont(m_style.smallFont);
    painter.setClipRect(QRectF(m_labelWidth - 2, 0, size.width() - m_labelWidth + 4, size.height()));
    paintGround(painter, columns, size.height(), window.cursor);
    paintHeader(painter, columns, window.cursor);
    painter.setClipRect(QRectF(m_labelWidth - 2, headerHeight(), size.width() - m_labelWidth + 4,
                               size.height() - headerHeight()));
    for (int index = firstRow; index < endRow; ++index)
        paintRow(painter, m_style, columns, m_chart.rows[index], middleOf(index), m_rowHeight);

    painter.setClipRect(QRectF(0, headerHeight(), size.width(), size.height() - headerHeight()));
    for (int index = firstRow; index < endRow; ++index) {
        const ChartRow &row = m_chart.rows[index];
        const bool newKind = index == firstRow || m_chart.rows[index - 1].kind != row.kind;
        painter.fillRect(QRectF(0, middleOf(index) - m_rowHeight / 2, size.width(), newKind ? 1 : 0.6),
                         colours::wash(m_style.text, m_style.palette, newKind ? 0.3F : 0.09F));
        paintLabel(painter, row, middleOf(index), size.width());
    }
    painter.fillRect(QRectF(0, size.height() - 1, size.width(), 1),
                     colours::wash(m_style.text, m_style.palette, 0.3F));
    painter.setClipping(false);
    painter.setFont(m_style.smallFont);
    m_style.paintNote(painter, {m_style.em / 3, headerHeight() - 0.7 * m_style.em}, Tr::tr("Event"),
                      m_style.muted);
    painter.restore();
}

void ChartPainter::paintGround(QPainter &painter, const ChartColumns &columns, qreal bottom, int cursor) const
{
    const qreal top = headerHeight();
    const qreal loop = std::max(columns.left, columns.origin + m_chart.loopStart() * columns.width);
    if (loop < columns.right && !m_chart.isCut())
        painter.fillRect(QRectF(loop, top, columns.right - loop, bottom - top),
                         colours::wash(m_style.text, m_style.palette, 0.06F));
    const QColor guide = colours::wash(m_style.text, m_style.palette, 0.14F);
    for (int step = m_chart.stepAt(columns.first - 1) + 1, end = m_chart.stepAt(columns.end - 1); step <= end;
         ++step)
        painter.fillRect(QRectF(columns.middle(m_chart.momentOf(step)) - 0.5, top, 1, bottom - top), guide);
    if (cursor >= columns.first && cursor < columns.end) {
        const qreal x = columns.middle(cursor);
        painter.fillRect(QRectF(x - 0.7 * m_style.em, top, 1.4 * m_style.em, bottom - top),
                         colours::wash(m_style.accent, m_style.palette));
        painter.fillRect(QRectF(x - 1, top - 2, 2, bottom - top + 2), m_style.accent);
    }
}

void ChartPainter::paintHeader(QPainter &painter, const ChartColumns &columns, int cursor) const
{
    paintLoop(painter, columns);
    const qreal y = headerHeight() - 0.7 * m_style.em;
    qreal free = -m_style.em;
    for (int step = m_chart.stepAt(columns.first - 1) + 1, end = m_chart.stepAt(columns.end - 1); step <= end;
         ++step) {
        // The fork can fall within a moment, which then has two events.
        if (step < m_chart.lastStep() && m_chart.momentOf(step + 1) == m_chart.momentOf(step))
            continue;
        const QString number = step > 1 && m_chart.momentOf(step - 1) == m_chart.momentOf(step)
                                   ? QString("%1, %2").arg(step - 1).arg(step)
                                   : QString::number(step);
        const qreal left = columns.middle(m_chart.momentOf(step)) - m_style.widthOf(number) / 2;
        if (left >= free) {
            m_style.paintNote(painter, {left, y}, number, m_style.text);
            free = left + m_style.widthOf(number) + 2;
        }
    }
    if (cursor < columns.first || cursor >= columns.end)
        return;
    const QString number = QString::number(m_chart.stepAt(cursor));
    const qreal width = std::max(1.3 * m_style.em, m_style.widthOf(number) + 6);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipping(false);
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_style.accent);
    painter.drawRoundedRect(
        QRectF(columns.middle(cursor) - width / 2, y - 0.6 * m_style.em, width, 1.2 * m_style.em), 4, 4);
    m_style.paintNote(painter, {columns.middle(cursor) - m_style.widthOf(number) / 2, y}, number,
                      m_style.palette.color(QPalette::Base));
    painter.restore();
}

/// An arrow from the end of the last moment back to the first that repeats.
void ChartPainter::paintLoop(QPainter &painter, const ChartColumns &columns) const
{
    const qreal begin = columns.origin + m_chart.loopStart() * columns.width + 1;
    const qreal end = columns.origin + m_chart.length() * columns.width - 1;
    if (begin >= columns.right || m_chart.isCut())
        return;
    const qreal top = 0.55 * m_style.em;
    const qreal foot = top + 0.85 * m_style.em;
    const qreal bend = std::min(0.5 * m_style.em, (end - begin) / 2);
    QPainterPath arrow({end, foot});
    arrow.lineTo(end, top + bend);
    arrow.quadTo(end, top, end - bend, top);
    arrow.lineTo(begin + bend, top);
    arrow.quadTo(begin, top, begin, top + bend);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.strokePath(arrow, QPen(m_style.muted, 1.2));
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_style.muted);
    painter.drawPolygon(
        QPolygonF({{begin - 3, top + bend - 1}, {begin + 3, top + bend - 1}, {begin, foot + 1}}));
    painter.restore();

    const QString words = m_chart.repeats() ? Tr::tr("repeats for ever") : Tr::tr("stays so for ever");
    const qreal from = std::max(begin, columns.left);
    const qreal room = std::min(end, columns.right) - from - m_style.widthOf(words);
    const qreal x =
        room > 2 * m_style.em ? from + room / 2 : begin - m_style.widthOf(words) - 0.5 * m_style.em;
    if (x < columns.left)
        return;
    painter.fillRect(QRectF(x - 3, 0, m_style.widthOf(words) + 6, m_style.em),
                     m_style.palette.color(QPalette::Base));
    m_style.paintNote(painter, {x, top}, words, m_style.muted);
}

void ChartPainter::paintLabel(QPainter &painter, const ChartRow &row, qreal y, qreal width) const
{
    const bool heading = row.kind == Kind::Agent;
    if (heading)
        painter.fillRect(QRectF(0, y - m_rowHeight / 2, width, m_rowHeight),
                         colours::wash(m_style.text, m_style.palette, 0.11F));
    const QFont &font = isHeavy(row) ? m_style.boldFont : m_style.font;
    const qreal room = (heading ? width : m_labelWidth) - m_style.em;
    painter.setFont(font);
    painter.setPen(m_style.text);
    painter.drawText(QPointF(m_style.em / 3, y + 0.36 * m_style.em),
                     shortened(row.label.normalized(QString::NormalizationForm_C), font, room));
}

std::vector<ChartPainter::KeyEntry> ChartPainter::keyEntries() const
{
    std::array<bool, allMarks.size()> used{};
    bool intervals = false;
    bool duties = false;
    for (const ChartRow &row : m_chart.rows) {
        intervals |= row.kind == Kind::Interval || row.kind == Kind::Fact;
        used[static_cast<int>(ChartMark::Finished)] |= row.kind == Kind::Action;
        for (int moment = 0; moment < count(row.states); ++moment) {
            duties |= row.states[moment].binding;
            if (const std::optional<ChartMark> mark = markAt(row, moment))
                used[static_cast<int>(*mark)] = true;
        }
    }
    std::vector<KeyEntry> entries;
    for (const ChartMark mark : allMarks) {
        if (used[static_cast<int>(mark)])
            entries.push_back({nameOf(mark), mark, {}});
    }
    if (duties)
        entries.push_back({Tr::tr("duty in force"), {}, m_style.dutyFill});
    if (intervals)
        entries.push_back({Tr::tr("in effect"), {}, m_style.intervalFill});
    return entries;
}

std::vector<QPointF> ChartPainter::keyPlaces(qreal width) const
{
    std::vector<QPointF> places;
    QPointF next(m_style.em / 3, 0.9 * m_style.em);
    for (const KeyEntry &entry : m_key) {
        const qreal needed = 1.6 * m_style.em + m_style.widthOf(entry.text);
        if (!places.empty() && next.x() + needed > width)
            next = {m_style.em / 3, next.y() + 1.4 * m_style.em};
        places.push_back(next);
        next.rx() += needed + m_style.em;
    }
    return places;
}

qreal ChartPainter::keyHeight(qreal width) const
{
    return m_key.empty() ? 0 : keyPlaces(width).back().y() + 0.8 * m_style.em;
}

void ChartPainter::paintKey(QPainter &painter, QPointF topLeft, qreal width) const
{
    const std::vector<QPointF> places = keyPlaces(width);
    painter.save();
    painter.setFont(m_style.smallFont);
    for (int i = 0; i < count(m_key); ++i) {
        const KeyEntry &entry = m_key[i];
        const QPointF at = topLeft + places[i];
        const qreal height = entry.band == m_style.dutyFill ? 3 : 0.8 * m_style.em;
        if (entry.mark)
            m_style.marks.paint(painter, *entry.mark, at + QPointF(0.7 * m_style.em, 0));
        else
            painter.fillRect(QRectF(at.x(), at.y() - height / 2, 1.3 * m_style.em, height), entry.band);
        m_style.paintNote(painter, at + QPointF(1.6 * m_style.em, 0), entry.text, m_style.muted);
    }
    painter.restore();
}

} // namespace fl
