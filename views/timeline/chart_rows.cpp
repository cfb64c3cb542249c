#include "views/timeline/chart_painter.h"

#include <QPainter>

// The four kinds of row that ChartPainter draws, and the small words beside their marks.
namespace fl {
namespace {

/// Calls `draw(from, to)` for each stretch of moments that satisfy `holds` and reach into the columns.
/// A stretch that began out of sight, or at the very start, is given as beginning just out of sight.
template <typename Holds, typename Draw>
void forEachStretch(int first, int end, Holds holds, Draw draw)
{
    for (int moment = std::max(0, first - 1); moment < end; ++moment) {
        if (!holds(moment))
            continue;
        const int from = moment == 0 ? -1 : moment;
        while (moment < end && holds(moment))
            ++moment;
        draw(from, moment);
    }
}

std::optional<ChartMark> markOf(const RuleState &state)
{
    if (state.broken)
        return ChartMark::Broken;
    if (state.repaired)
        return ChartMark::Repaired;
    if (state.kept)
        return ChartMark::Kept;
    return std::nullopt;
}

} // namespace

std::optional<ChartMark> markAt(const ChartRow &rule, int moment)
{
    const std::optional<ChartMark> mark = markOf(rule.states[moment]);
    if (mark && (moment == 0 || mark != markOf(rule.states[moment - 1])))
        return mark;
    return rule.states[moment].triggered ? mark.value_or(ChartMark::Triggered) : std::optional<ChartMark>();
}

QRectF ChartPainter::Columns::band(int from, int to, qreal y, qreal height) const
{
    const qreal begin = std::clamp(middle(from), left, right);
    return {begin, y - height / 2, std::clamp(middle(to), left, right) - begin, height};
}

const QStaticText &ChartPainter::prepared(const QString &note) const
{
    auto found = m_notes.find(note);
    if (found == m_notes.end()) {
        QStaticText text(note);
        text.setTextFormat(Qt::PlainText);
        text.prepare({}, m_small);
        found = m_notes.insert(note, text);
    }
    return *found;
}

qreal ChartPainter::widthOf(const QString &note) const
{
    return prepared(note).size().width();
}

void ChartPainter::paintNote(QPainter &painter, QPointF at, const QString &note, const QColor &colour) const
{
    if (painter.pen().color() != colour || painter.pen().style() == Qt::NoPen)
        painter.setPen(colour);
    const QStaticText &text = prepared(note);
    painter.drawStaticText(QPointF(at.x(), at.y() - text.size().height() / 2), text);
}

qreal ChartPainter::paintBeside(QPainter &painter, QPointF mark, qreal from, qreal to, const QString &note,
                                const QColor &colour) const
{
    const qreal gap = m_marks.size() / 2 + 3;
    const qreal width = widthOf(note);
    const qreal left = mark.x() + gap + width <= to ? mark.x() + gap : mark.x() - gap - width;
    if (left < from)
        return mark.x() + gap;
    painter.fillRect(QRectF(left - 1, mark.y() - m_em / 2, width + 2, m_em), m_palette.color(QPalette::Base));
    paintNote(painter, {left, mark.y()}, note, colour);
    return std::max(left + width, mark.x() + gap);
}

void ChartPainter::paintAction(QPainter &painter, const Columns &columns, const ChartRow &row, qreal y) const
{
    const auto isHappening = [&row](int moment) { return row.phase(moment) == Phase::Happening; };
    forEachStretch(columns.first, columns.end, isHappening, [&](int from, int to) {
        painter.fillRect(columns.band(from, to, y, 0.45 * m_em), m_actionFill);
    });
    qreal free = columns.left;
    for (int moment = columns.first; moment < columns.end; ++moment) {
        if (row.phase(moment) != Phase::JustHappened)
            continue;
        const QPointF centre(columns.middle(moment), y);
        m_marks.paint(painter, ChartMark::Finished, centre);
        if (row.outputs.empty() || row.outputs[moment] == none)
            continue;
        int next = moment + 1;
        while (next < columns.end && row.phase(next) != Phase::JustHappened)
            ++next;
        const qreal limit = std::min(columns.right, columns.middle(next) - m_marks.size() / 2);
        free = paintBeside(painter, centre, free, limit, row.outputNames[row.outputs[moment]], m_text);
    }
}

void ChartPainter::paintInterval(QPainter &painter, const Columns &columns, const ChartRow &row,
                                 qreal y) const
{
    const qreal height = m_rowHeight - std::max(5.0, 0.3 * m_rowHeight);
    const auto isOpen = [&row](int moment) { return row.values[moment] != 0; };
    forEachStretch(columns.first, columns.end, isOpen, [&](int from, int to) {
        const QRectF band = columns.band(from, to, y, height);
        painter.fillRect(band, m_intervalFill);
        if (from >= columns.first)
            painter.fillRect(QRectF(band.left() - 1, band.top(), 2, height), m_accent);
        if (to < columns.end)
            painter.fillRect(QRectF(band.right() - 1, band.top(), 2, height), m_accent);
    });
}

void ChartPainter::paintCounter(QPainter &painter, const Columns &columns, const ChartRow &row, qreal y) const
{
    const qreal reach = m_rowHeight / 2 - 2.5;
    const auto level = [&](int moment) {
        const qreal share = (row.values[moment] - row.lowest) / std::max(1.0, 1.0 * row.highest - row.lowest);
        return y + reach - 2 * reach * share;
    };
    for (int from = std::max(0, columns.first - 1), to = from; from < columns.end; from = to) {
        while (to < columns.end && row.values[to] == row.values[from])
            ++to;
        const QRectF tread = columns.band(from == 0 ? -1 : from, to, level(from), 1.5);
        painter.fillRect(tread, m_accent);
        if (to < columns.end) {
            const qreal top = std::min(level(from), level(to));
            painter.fillRect(
                QRectF(tread.right() - 0.75, top - 0.75, 1.5, std::abs(level(from) - level(to)) + 1.5),
                m_accent);
        }
        const QString value = QString::number(row.values[from]);
        if (widthOf(value) + 4 > tread.width())
            continue;
        const qreal offset = level(from) >= y ? -0.5 * m_em : 0.5 * m_em;
        paintNote(painter, {tread.left() + 3, level(from) + offset}, value, m_text);
    }
}

void ChartPainter::paintRule(QPainter &painter, const Columns &columns, const ChartRow &row, qreal y) const
{
    const auto isBinding = [&row](int moment) { return row.states[moment].binding; };
    forEachStretch(columns.first, columns.end, isBinding, [&](int from, int to) {
        const bool settled = to < m_chart.length() && markOf(row.states[to - 1]) && !markOf(row.states[to]);
        painter.fillRect(columns.band(from, settled ? to - 1 : to, y, 3), m_dutyFill);
    });
    // A breach that goes on is a double line from its mark.
    for (const ChartMark breach : {ChartMark::Repaired, ChartMark::Broken}) {
        const auto lasts = [&](int moment) { return markOf(row.states[moment]) == breach; };
        forEachStretch(columns.first, columns.end, lasts, [&](int from, int to) {
            const int last = to == columns.end && to - from > 1 ? to : to - 1;
            for (const qreal offset : {-3.0, 3.0})
                painter.fillRect(columns.band(std::max(from, 0), last, y + offset, 1.2),
                                 m_marks.colourOf(breach));
        });
    }

    std::vector<std::pair<qreal, ChartMark>> marks;
    for (int moment = columns.first; moment < columns.end; ++moment) {
        if (const std::optional<ChartMark> mark = markAt(row, moment))
            marks.emplace_back(columns.middle(moment), *mark);
    }
    qreal free = columns.left;
    for (int i = 0; i < count(marks); ++i) {
        const auto [x, mark] = marks[i];
        m_marks.paint(painter, mark, {x, y});
        const qreal limit = i + 1 < count(marks) ? marks[i + 1].first - m_marks.size() : columns.right;
        // A word on the line of a duty would hide how long the duty lasts.
        free = mark == ChartMark::Triggered
                   ? x + m_marks.size()
                   : paintBeside(painter, {x, y}, free, limit, nameOf(mark), m_marks.colourOf(mark));
    }
}

} // namespace fl
