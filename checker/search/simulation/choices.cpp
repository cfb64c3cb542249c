// Performs actions and sets facts, with their effects on intervals and counters. It knows only as much of the
// background as it takes to choose well: what it gets wrong, the replay refuses.

#include "checker/search/simulation/choices.h"

namespace fl {

namespace {

/// The nearest to `from` that compares as wanted.
std::optional<int> valueFor(const Formula &atom, bool positive, int from, int lowest, int highest)
{
    std::optional<int> best;
    for (const int value : {atom.value - 1, atom.value, atom.value + 1, lowest, highest}) {
        if (value >= lowest && value <= highest && compare(value, atom.comparison, atom.value) == positive &&
            (!best || std::abs(qint64{value} - from) < std::abs(qint64{*best} - from)))
            best = value;
    }
    return best;
}

} // namespace

Choices::Choices(const Network &network, History &history)
    : m_network(network), m_background(network.theory().background), m_history(history),
      m_firstDetail(network.node(NodeKind::Sequence, 0)), m_pins(m_firstDetail + m_background.actions.size())
{
}

void Choices::beginMoment()
{
    ++m_stamp;
    m_trail.clear();
    news.clear();
    m_acts = count(m_history.changed());
}

void Choices::undo(int mark)
{
    for (; count(m_trail) > mark; m_trail.pop_back()) {
        if (m_trail.back() >= 0)
            m_pins[m_trail.back()] = {};
        else
            m_history.takeBack(~m_trail.back());
    }
}

bool Choices::isFree(int slot)
{
    if (m_pins[slot].stamp == m_stamp)
        obstacles.push_back(m_pins[slot].reason);
    return m_pins[slot].stamp != m_stamp;
}

bool Choices::pin(int slot)
{
    if (m_pins[slot].stamp != m_stamp) {
        m_pins[slot] = {m_stamp, reason};
        m_trail.push_back(slot);
    }
    return true;
}

bool Choices::change(Node element, int value, int amount)
{
    m_history.record(element, value, amount);
    m_trail.push_back(~element);
    news.emplace_back(element, reason);
    return pin(element);
}

bool Choices::lacks(Need need)
{
    need.reason = reason;
    needs.push_back(need);
    return false;
}

int Choices::valueAfter(int index, int action)
{
    const Counter &counter = m_background.counters[index];
    const int before = m_history.value(m_network.node(NodeKind::Counter, index), m_history.now() - 1);
    int after = before;
    for (const Effect &effect : counter.effects) {
        if (effect.action == action && m_history.truth(effect.guard, m_history.now() - 1) == Truth::True)
            after = effect.amount + (effect.sets ? 0 : before);
    }
    if ((counter.maximumImpedes && after > counter.maximum) ||
        (counter.minimumImpedes && after < counter.minimum))
        return std::numeric_limits<int>::min();
    return std::clamp(after, counter.minimum, counter.maximum);
}

bool Choices::isEnabled(int index)
{
    const Action &action = m_background.actions[index];
    const int before = m_history.now() - 1;
    const auto wasOpen = [&](int interval) {
        return m_history.value(m_network.node(NodeKind::Interval, interval), before) != 0;
    };
    const int times = count(m_history.changesOf(index));
    if (times >= action.occurrences.value_or(times + 1))
        return false;
    if (action.scope != none && !wasOpen(action.scope))
        return lacks({.interval = action.scope});
    if (m_history.truth(action.requirement, before) != Truth::True)
        return lacks({.formula = action.requirement});
    for (const int interval : action.intervals) {
        if (const bool opens = std::ranges::binary_search(m_background.intervals[interval].openers, index);
            opens == wasOpen(interval))
            return lacks({.interval = interval, .positive = !opens});
    }
    for (const Sequence &sequence : m_background.sequences) {
        const auto step = std::ranges::find(sequence.actions, index);
        if (step != sequence.actions.end() && times > 0)
            return false;
        if (step == sequence.actions.end() || step == sequence.actions.begin())
            continue;
        if (const auto &done = m_history.changesOf(*std::prev(step)); done.empty() || done[0].moment > before)
            return lacks({.action = *std::prev(step)});
    }
    const std::vector<Node> &changed = m_history.changed();
    return !m_background.oneAtATime ||
           std::none_of(changed.begin() + m_acts, changed.end(),
                        [this](Node element) { return element < count(m_background.actions); });
}

bool Choices::takeEffect(int index)
{
    const Action &action = m_background.actions[index];
    for (const int counter : action.counters) {
        const Node node = m_network.node(NodeKind::Counter, counter);
        const int value = valueAfter(counter, index);
        if (value == std::numeric_limits<int>::min() || !isFree(node))
            return false;
        change(node, value);
    }
    for (const int each : action.intervals) {
        const Interval &interval = m_background.intervals[each];
        const Node node = m_network.node(NodeKind::Interval, each);
        const bool opens = m_history.value(node, m_history.now() - 1) == 0;
        if (!isFree(node) ||
            (opens && interval.occurrences && count(m_history.changesOf(node)) / 2 >= *interval.occurrences))
            return false;
        change(node, int(opens));
        if (opens && interval.scope != none && !setInterval(interval.scope, true))
            return false;
        for (const Node inner : m_network.readers(node)) {
            if (opens || m_network.kind(inner) != NodeKind::Interval)
                break;
            if (!setInterval(m_network.index(inner), false))
                return false;
        }
    }
    return true;
}

bool Choices::perform(int action)
{
    m_history.spend();
    if (m_history.finishes(action, m_history.now()))
        return true;
    if (!m_history.isFinishing() || !isFree(action) || !isEnabled(action))
        return false;
    const int output = m_history.value(action, m_history.now());
    return change(action, m_background.actions[action].outputs > 0 ? std::max(0, output) : none) &&
           takeEffect(action);
}

bool Choices::setInterval(int interval, bool open)
{
    const Node node = m_network.node(NodeKind::Interval, interval);
    if ((m_history.value(node, m_history.now()) != 0) == open)
        return pin(node);
    if (!isFree(node))
        return false;
    for (const int action :
         open ? m_background.intervals[interval].openers : m_background.intervals[interval].closers) {
        const int before = mark();
        const std::size_t told = news.size();
        if (perform(action))
            return true;
        undo(before);
        news.resize(told);
    }
    return false;
}

/// An output or an amount, which can still be changed while nothing relies on it.
bool Choices::setDetail(const Formula &atom, bool positive)
{
    const int action = atom.element;
    if (!isFree(detailOf(action)) || !perform(action))
        return false;
    const History::Change done = m_history.changesOf(action).back();
    const std::optional<int> value =
        atom.op == Op::Amount ? valueFor(atom, positive, 0, 0, std::numeric_limits<int>::max())
                              : valueFor(atom, positive, 0, 0, m_background.actions[action].outputs - 1);
    return value &&
           change(action, atom.op == Op::Amount ? done.value : *value,
                  atom.op == Op::Amount ? *value : done.amount) &&
           pin(detailOf(action));
}

bool Choices::setCounter(const Formula &atom, bool positive)
{
    const Node node = m_network.node(NodeKind::Counter, atom.element);
    const Counter &counter = m_background.counters[atom.element];
    const int value = m_history.value(node, m_history.now());
    const std::optional<int> wanted = atom.op == Op::CompareNumber
                                          ? valueFor(atom, positive, value, counter.minimum, counter.maximum)
                                          : std::nullopt;
    if (!wanted || !m_history.isFinishing() || !isFree(node))
        return false;
    int nearest = none;
    qint64 distance = std::abs(qint64{value} - *wanted);
    for (const Effect &effect : counter.effects) {
        const int after = valueAfter(atom.element, effect.action);
        if (after != std::numeric_limits<int>::min() &&
            compare(after, atom.comparison, atom.value) == positive)
            return perform(effect.action);
        if (std::abs(qint64{after} - *wanted) < distance) {
            nearest = effect.action;
            distance = std::abs(qint64{after} - *wanted);
        }
    }
    return nearest != none && lacks({.action = nearest, .target = *wanted, .distance = distance});
}

bool Choices::setFact(const Formula &atom, bool positive)
{
    const Node node = m_network.node(NodeKind::Fact, atom.element);
    const Fact &fact = m_background.facts[atom.element];
    const std::optional<int> value = valueFor(atom, positive, fact.minimum, fact.minimum, fact.maximum);
    if (!value || !isFree(node))
        return false;
    if (!fact.fixed || m_history.now() == 0)
        return change(node, *value);
    fromTheStart.emplace_back(node, *value);
    return false;
}

bool Choices::setAtom(const Formula &atom, bool positive)
{
    const int now = m_history.now();
    const bool holds = m_history.atomHolds(atom, now) == positive;
    switch (atom.op) {
    case Op::Finished:
    case Op::Occurred:
        if (holds)
            return (positive && atom.op == Op::Occurred) || pin(atom.element);
        if (positive)
            return perform(atom.element);
        obstacles.push_back(m_pins[atom.element].stamp == m_stamp ? m_pins[atom.element].reason : none);
        return false;
    case Op::Amount:
    case Op::Output:
        return holds ? pin(atom.element) && pin(detailOf(atom.element)) : setDetail(atom, positive);
    case Op::Open:
        return setInterval(atom.element, positive);
    case Op::CompareNumber:
    case Op::CompareCounter:
        return holds ? pin(m_network.node(NodeKind::Counter, atom.element)) : setCounter(atom, positive);
    case Op::Fact:
        return holds ? pin(m_network.node(NodeKind::Fact, atom.element)) : setFact(atom, positive);
    default:
        return holds;
    }
}

} // namespace fl
