// What lasts is drawn as a band over a stretch of moments. What happens is drawn as a mark, with a word
// beside it if that fits.

#include "views/timeline/chart_rows.h"

#include "checker/explain/rule_states.h"
#include "model/prose/times.h"
#include "views/timeline/chart_style.h"

#include <QPainter>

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

/// After the mark, or else before it, between `from` and `to`. Returns where the note ends.
qreal paintBeside(QPainter &painter, const ChartStyle &style, QPointF mark, qreal from, qreal to,
                  const QString &note, const QColor &colour)
{
    const qreal gap = style.marks.size() / 2 + 3;
    const qreal width = style.widthOf(note);
    const qreal left = mark.x() + gap + width <= to ? mark.x() + gap : mark.x() - gap - width;
    if (left < from)
        return mark.x() + gap;
    painter.fillRect(QRectF(left - 1, mark.y() - style.em / 2, width + 2, style.em),
                     style.palette.color(QPalette::Base));
    style.paintNote(painter, {left, mark.y()}, note, colour);
    return std::max(left + width, mark.x() + gap);
}

void paintAction(QPainter &painter, const ChartStyle &style, const ChartColumns &columns, const ChartRow &row,
                 qreal y)
{
    const auto isHappening = [&row](int moment) { return row.phase(moment) == Phase::Happening; };
    forEachStretch(columns.first, columns.end, isHappening, [&](int from, int to) {
        painter.fillRect(columns.band(from, to, y, 0.45 * style.em), style.actionFill);
    });
    qreal free = columns.left;
    for (int moment = columns.first; moment < columns.end; ++moment) {
        if (row.phase(moment) != Phase::JustHappened)
            continue;
        const QPointF centre(columns.middle(moment), y);
        style.marks.paint(painter, ChartMark::Finished, centre);
        QStringList notes;
        if (!row.outputs.empty() && row.outputs[moment] != none)
            notes << row.outputNames[row.outputs[moment]];
        if (!row.amounts.empty())
            notes << readNumber(row.amounts[moment]);
        if (notes.isEmpty())
            continue;
        int next = moment + 1;
        while (next < columns.end && row.phase(next) != Phase::JustHappened)
            ++next;
        const qreal limit = std::min(columns.right, columns.middle(next) - style.marks.size() / 2);
        free = paintBeside(painter, style, centre, free, limit, notes.join(u", "), style.text);
    }
}

void paintInterval(QPainter &painter, const ChartStyle &style, const ChartColumns &columns,
                   const ChartRow &row, qreal y, qreal rowHeight)
{
    const qreal height = rowHeight - std::max(5.0, 0.3 * rowHeight);
    const auto isOpen = [&row](int moment) { return row.values[moment] != 0; };
    forEachStretch(columns.first, columns.end, isOpen, [&](int from, int to) {
        const QRectF band = columns.band(from, to, y, height);
        painter.fillRect(band, style.intervalFill);
        if (from >= columns.first)
            painter.fillRect(QRectF(band.left() - 1, band.top(), 2, height), style.accent);
        if (to < columns.end)
            painter.fillRect(QRectF(band.right() - 1, band.top(), 2, height), style.accent);
    });
}

void paintCounter(QPainter &painter, const ChartStyle &style, const ChartColumns &columns,
                  const ChartRow &row, qreal y, qreal rowHeight)
{
    const qreal reach = rowHeight / 2 - 2.5;
    const auto level = [&](int moment) {
        const qreal share = (row.values[moment] - row.lowest) / std::max(1.0, 1.0 * row.highest - row.lowest);
        return y + reach - 2 * reach * share;
    };
    for (int from = std::max(0, columns.first - 1), to = from; from < columns.end; from = to) {
        while (to < columns.end && row.values[to] == row.values[from])
            ++to;
        const QRectF tread = columns.band(from == 0 ? -1 : from, to, level(from), 1.5);
        painter.fillRect(tread, style.accent);
        if (to < columns.end) {
            const qreal top = std::min(level(from), level(to));
            painter.fillRect(
                QRectF(tread.right() - 0.75, top - 0.75, 1.5, std::abs(level(from) - level(to)) + 1.5),
                style.accent);
        }
        const QString value = row.valueAt(from);
        if (style.widthOf(value) + 4 > tread.width())
            continue;
        const qreal offset = level(from) >= y ? -0.5 * style.em : 0.5 * style.em;
        style.paintNote(painter, {tread.left() + 3, level(from) + offset}, value, style.text);
    }
}

/// Each time is named at its first moment. A name that would run into the next gives way to it.
void paintTime(QPainter &painter, const ChartStyle &style, const ChartColumns &columns, const ChartRow &row,
               qreal y, qreal rowHeight)
{
    qreal free = columns.right;
    for (int moment = columns.end - 1; moment >= columns.first; --moment) {
        if (moment > columns.first && row.values[moment] == row.values[moment - 1])
            continue;
        const qreal x = std::max(columns.left, columns.middle(moment) - columns.width / 2);
        const QString name = row.valueAt(moment);
        const qreal left = free == columns.right ? std::min(x + 3, free - style.widthOf(name)) : x + 3;
        if (left + style.widthOf(name) > free)
            continue;
        if (left > x)
            painter.fillRect(QRectF(x, y - rowHeight / 2, 1, rowHeight), style.muted);
        style.paintNote(painter, {left, y}, name, style.text);
        free = std::min(x, left) - 2;
    }
}

void paintRule(QPainter &painter, const ChartStyle &style, const ChartColumns &columns, const ChartRow &row,
               qreal y)
{
    const auto isBinding = [&row](int moment) { return row.states[moment].binding; };
    forEachStretch(columns.first, columns.end, isBinding, [&](int from, int to) {
        const bool settled = to < count(row.states) && markOf(row.states[to - 1]) && !markOf(row.states[to]);
        painter.fillRect(columns.band(from, settled ? to - 1 : to, y, 3), style.dutyFill);
    });
    // A breach that goes on is a double line from its mark.
    for (const ChartMark breach : {ChartMark::Repaired, ChartMark::Broken}) {
        const auto lasts = [&](int moment) { return markOf(row.states[moment]) == breach; };
        forEachStretch(columns.first, columns.end, lasts, [&](int from, int to) {
            const int last = to == columns.end && to - from > 1 ? to : to - 1;
            for (const qreal offset : {-3.0, 3.0})
                painter.fillRect(columns.band(std::max(from, 0), last, y + offset, 1.2),
                                 style.marks.colourOf(breach));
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
        style.marks.paint(painter, mark, {x, y});
        const qreal limit = i + 1 < count(marks) ? marks[i + 1].first - style.marks.size() : columns.right;
        // A word on the line of a duty would hide how long the duty lasts.
        free = mark == ChartMark::Triggered ? x + style.marks.size()
                                            : paintBeside(painter, style, {x, y}, free, limit, nameOf(mark),
                                                          style.marks.colourOf(mark));
    }
}

} // namespace

std::optional<ChartMark> markAt(const ChartRow &rule, int moment)
{
    const std::optional<ChartMark> mark = markOf(rule.states[moment]);
    if (mark && (moment == 0 || mark != markOf(rule.states[moment - 1])))
        return mark;
    return rule.states[moment].triggered ? mark.value_or(ChartMark::Triggered) : std::optional<ChartMark>();
}

QRectF ChartColumns::band(int from, int to, qreal y, qreal height) const
{
    const qreal begin = std::clamp(middle(from), left, right);
    return {begin, y - height / 2, std::clamp(middle(to), left, right) - begin, height};
}

void paintRow(QPainter &painter, const ChartStyle &style, const ChartColumns &columns, const ChartRow &row,
              qreal y, qreal rowHeight)
{
    if (row.kind == ChartRow::Kind::Rule)
        paintRule(painter, style, columns, row, y);
    else if (row.kind == ChartRow::Kind::Time)
        paintTime(painter, style, columns, row, y, rowHeight);
    else if (row.kind == ChartRow::Kind::Interval || row.kind == ChartRow::Kind::Fact)
        paintInterval(painter, style, columns, row, y, rowHeight);
    else if (row.kind == ChartRow::Kind::Counter)
        paintCounter(painter, style, columns, row, y, rowHeight);
    else if (row.kind == ChartRow::Kind::Action)
        paintAction(painter, style, columns, row, y);
}

} // namespace fl
