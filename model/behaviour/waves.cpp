// Each operator computes its stretches from those of its operands, up to a horizon past which the lasso makes
// the result repeat.

#include "model/behaviour/waves.h"

#include <numeric>

namespace fl {

namespace {

struct TooLong {
};
constexpr int mostStretches = 20000;
constexpr std::int64_t longestPeriod = std::int64_t{1} << 50;

} // namespace

Waves::Waves(const Behaviour &behaviour)
    : m_loopStart(behaviour.loopStart), m_positions{0}, m_times(behaviour.times())
{
    for (int moment = 0; moment < behaviour.length; ++moment)
        m_positions.push_back(m_positions.back() + std::max<Grains>(1, behaviour.delay(moment)));
}

Grains Waves::timeOf(Position position) const
{
    const Position period = m_positions.back() - m_positions[m_loopStart];
    const Position rounds = std::max<Position>(0, position - m_positions[m_loopStart]) / period;
    position -= rounds * period;
    const auto moment = std::ranges::upper_bound(m_positions, position) - m_positions.begin() - 1;
    return m_times[moment] + position - m_positions[moment] +
           rounds * (m_times.back() - m_times[m_loopStart]);
}

Waves::Position Waves::firstAt(Grains time) const
{
    if (time <= 0)
        return 0;
    const Grains period = m_times.back() - m_times[m_loopStart];
    const Grains rounds = std::max<Grains>(0, time - 1 - m_times[m_loopStart]) / period;
    time -= rounds * period;
    const auto before = std::ranges::lower_bound(m_times, time) - m_times.begin() - 1;
    return m_positions[before] + time - m_times[before] +
           rounds * (m_positions.back() - m_positions[m_loopStart]);
}

/// Stretches come in the order of their beginnings.
void Waves::add(Stretches &stretches, Stretch stretch)
{
    if (stretch.begin >= stretch.end)
        return;
    if (!stretches.empty() && stretch.begin <= stretches.back().end)
        stretches.back().end = std::max(stretches.back().end, stretch.end);
    else
        stretches.push_back(stretch);
}

Waves::Stretches Waves::spread(const Wave &wave, Position end)
{
    Stretches result = wave.stretches;
    if (wave.lasts())
        result.back().end = end;
    for (Position shift = wave.period; wave.recurs() && !wave.lasts() && wave.loopStart + shift < end;
         shift += wave.period) {
        const auto first = std::ranges::partition_point(
            wave.stretches, [&wave](Stretch stretch) { return stretch.end <= wave.loopStart; });
        for (auto stretch = first; stretch != wave.stretches.end(); ++stretch)
            add(result,
                {std::max(stretch->begin, wave.loopStart) + shift, std::min(stretch->end + shift, end)});
        if (count(result) > mostStretches + 4 * count(wave.stretches))
            throw TooLong{};
    }
    return result;
}

Waves::Wave Waves::frameOf(const Wave &one, const Wave &other)
{
    if (one.period / std::gcd(one.period, other.period) > longestPeriod / other.period)
        throw TooLong{};
    return {{}, std::max(one.loopStart, other.loopStart), std::lcm(one.period, other.period)};
}

/// Drops what lies past the first round. A wave that no longer changes gets the shortest period.
Waves::Wave Waves::cut(Wave wave) const
{
    std::erase_if(wave.stretches, [&wave](Stretch stretch) { return stretch.begin >= wave.end(); });
    if (wave.recurs())
        wave.stretches.back().end = std::min(wave.stretches.back().end, wave.end());
    const bool lasts = wave.lasts();
    if (!lasts && wave.recurs())
        return wave;
    const Position settled = wave.stretches.empty() ? 0
                             : lasts                ? wave.stretches.back().begin
                                                    : wave.stretches.back().end;
    wave.loopStart = std::max(settled, m_positions[m_loopStart]);
    wave.period = m_positions.back() - m_positions[m_loopStart];
    if (lasts)
        wave.stretches.back().end = wave.end();
    return wave;
}

Waves::Wave Waves::fromSignal(const Signal &signal) const
{
    Wave wave{{}, m_positions[m_loopStart], m_positions.back() - m_positions[m_loopStart]};
    const int length = count(m_positions) - 1;
    for (int begin = signal.first(length); begin < length;) {
        const int end = signal.first(length, begin, false);
        wave.stretches.push_back({m_positions[begin], m_positions[end]});
        begin = signal.first(length, end);
    }
    return wave;
}

Waves::Wave Waves::negation(const Wave &wave)
{
    Wave result{{}, wave.loopStart, wave.period};
    Position begin = 0;
    for (const Stretch stretch : wave.stretches)
        add(result.stretches, {std::exchange(begin, stretch.end), stretch.begin});
    add(result.stretches, {begin, wave.end()});
    return result;
}

Waves::Wave Waves::conjunction(const Wave &one, const Wave &other) const
{
    Wave result = frameOf(one, other);
    const Stretches first = spread(one, result.end());
    const Stretches second = spread(other, result.end());
    for (auto a = first.begin(), b = second.begin(); a != first.end() && b != second.end();
         ++(a->end < b->end ? a : b))
        add(result.stretches, {std::max(a->begin, b->begin), std::min(a->end, b->end)});
    return cut(std::move(result));
}

Waves::Wave Waves::until(const Wave &holding, const Wave &goal) const
{
    Wave result = frameOf(holding, goal);
    const Stretches held = spread(holding, result.end() + result.period);
    auto before = held.begin();
    for (const Stretch met : spread(goal, result.end() + result.period)) {
        while (before != held.end() && before->end < met.begin)
            ++before;
        add(result.stretches,
            {before == held.end() ? met.begin : std::min(before->begin, met.begin), met.end});
    }
    return cut(std::move(result));
}

Waves::Wave Waves::since(const Wave &holding, const Wave &start) const
{
    Wave result = frameOf(holding, start);
    result.loopStart += result.period;
    const Stretches starts = spread(start, result.end());
    auto first = starts.begin();
    for (const Stretch held : spread(holding, result.end())) {
        while (first != starts.end() && first->end <= held.begin)
            ++first;
        if (first != starts.end())
            add(result.stretches, {std::max(first->begin, held.begin) + 1, held.end + 1});
    }
    return cut(std::move(result));
}

/// For an operator that looks no further than the next stretch.
Waves::Wave Waves::ahead(const Wave &wave, const std::function<Stretch(Stretch)> &widen) const
{
    Wave result{{}, wave.loopStart, wave.period};
    for (const Stretch stretch : spread(wave, wave.end() + wave.period))
        add(result.stretches, widen(stretch));
    return cut(std::move(result));
}

Waves::Wave Waves::lately(const Wave &wave, Grains term) const
{
    Wave result{{}, wave.end(), wave.period};
    for (const Stretch stretch : spread(wave, result.end()))
        add(result.stretches, {stretch.begin, firstAt(timeOf(stretch.end - 1) + term + 1)});
    if (!wave.recurs() && !result.stretches.empty())
        result.loopStart = std::max(result.loopStart, result.stretches.back().end);
    return cut(std::move(result));
}

/// Its operand is an act, so each position in a stretch is one more time. The result repeats once the loop
/// alone has supplied them all.
Waves::Wave Waves::often(const Wave &wave, int times, Grains term) const
{
    Wave result{{}, wave.loopStart + (wave.recurs() ? times : 1) * wave.period, wave.period};
    std::vector<Position> events;
    for (const Stretch stretch : spread(wave, result.end())) {
        for (Position position = stretch.begin; position < stretch.end; ++position)
            events.push_back(position);
    }
    for (int last = times - 1; last < count(events); ++last)
        add(result.stretches, {events[last] + 1, firstAt(timeOf(events[last + 1 - times]) + term)});
    if (!wave.recurs() && !result.stretches.empty())
        result.loopStart = std::max(result.loopStart, result.stretches.back().end);
    return cut(std::move(result));
}

/// Follows one breach after another, until one begins at the same point of the loop as an earlier one.
Waves::Wave Waves::due(const Wave &failure, Grains term) const
{
    const Stretches failures = spread(failure, failure.end() + failure.period);

    Wave result{{}, failure.loopStart, failure.period};
    std::map<Position, Position> seen;
    for (Position from = 0; count(result.stretches) < mostStretches + count(failures);) {
        const Position shift =
            std::max<Position>(0, from - failure.loopStart) / failure.period * failure.period;
        const auto next = std::ranges::partition_point(
            failures, [&](Stretch stretch) { return stretch.end <= from - shift; });
        if (next == failures.end()) {
            result.loopStart = std::max(result.loopStart, from);
            return cut(std::move(result));
        }
        const Position start = std::max(next->begin + shift, from);
        if (start >= failure.loopStart) {
            if (const auto [earlier, isNew] =
                    seen.try_emplace((start - failure.loopStart) % failure.period, start);
                !isNew)
                return cut({std::move(result.stretches), earlier->second, start - earlier->second});
        }
        from = firstAt(timeOf(start) + term + 1) + 1;
        add(result.stretches, {from - 1, from});
    }
    throw TooLong{};
}

Waves::Wave Waves::apply(const Formula &node, const Wave &first, const Wave &last) const
{
    switch (node.op) {
    case Op::Not:
        return negation(first);
    case Op::Until:
        return until(first, last);
    case Op::Next:
        return ahead(first, [](Stretch stretch) {
            return Stretch{std::max<Position>(0, stretch.begin - 1), stretch.end - 1};
        });
    case Op::Within:
        return ahead(first, [&](Stretch stretch) {
            return Stretch{firstAt(timeOf(stretch.begin) - node.term), stretch.end};
        });
    case Op::Since:
        return since(first, last);
    case Op::Lately:
        return lately(first, node.term);
    case Op::Often:
        return often(first, node.value, node.term);
    case Op::Due:
        return due(first, node.term);
    default:
        break;
    }
    if (first.stretches.empty())
        return first;
    const Position begin = firstAt(timeOf(first.stretches[0].begin) + node.term);
    const Position loopStart = std::max(begin, first.loopStart);
    return cut({{{begin, loopStart + first.period}}, loopStart, first.period});
}

const Waves::Wave &Waves::waveOf(const Formulas &formulas, FormulaId formula, const Plain &signalOf)
{
    if (const auto known = m_waves.find(formula); known != m_waves.end())
        return known->second;
    const Formula &node = formulas[formula];

    if (!node.temporal)
        return m_waves[formula] = fromSignal(signalOf(formula));
    const Wave &first = waveOf(formulas, node.operands[0], signalOf);
    if (node.op != Op::And)
        return m_waves[formula] = apply(node, first, waveOf(formulas, node.operands.back(), signalOf));
    Wave all = first;
    for (int i = 1; i < count(node.operands) && !all.stretches.empty(); ++i)
        all = conjunction(all, waveOf(formulas, node.operands[i], signalOf));
    return m_waves[formula] = std::move(all);
}

std::optional<Signal> Waves::signal(const Formulas &formulas, FormulaId formula, const Plain &signalOf)
{
    try {
        const Stretches stretches = spread(waveOf(formulas, formula, signalOf), m_positions.back());
        Signal result(count(m_positions) - 1, false);
        const auto momentAt = [this](Position position) {
            return static_cast<int>(std::lower_bound(m_positions.begin(), m_positions.end() - 1, position) -
                                    m_positions.begin());
        };
        for (const Stretch stretch : stretches)
            result.set(momentAt(stretch.begin), momentAt(stretch.end));
        return result;
    } catch (const TooLong &) {
        return std::nullopt;
    }
}

std::vector<Grains> Waves::changesOf(FormulaId formula) const
{
    std::vector<Grains> times;
    const auto wave = m_waves.find(formula);
    for (const Stretch stretch : wave == m_waves.end() ? Stretches() : wave->second.stretches) {
        times.push_back(timeOf(stretch.begin));
        if (stretch.end < wave->second.end())
            times.push_back(timeOf(stretch.end));
    }
    return times;
}

} // namespace fl
