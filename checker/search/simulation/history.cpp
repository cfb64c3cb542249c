// Stores for each element only the moments at which it changed, so a simulation costs what moves in it.

#include "checker/search/simulation/history.h"

namespace fl {

namespace {

Truth truthOf(bool holds)
{
    return holds ? Truth::True : Truth::False;
}

} // namespace

History::History(const Network &network)
    : m_network(network), m_formulas(network.theory().formulas),
      m_changes(network.node(NodeKind::Sequence, 0))
{
}

void History::reset(qint64 budget)
{
    for (const Node element : m_changed)
        m_changes[element].clear();
    m_changed.clear();
    m_times = {0};
    m_dues.clear();
    m_state = 0;
    m_budget = budget;
}

void History::spend()
{
    if (--m_budget < 0)
        throw Exhausted{};
}

const History::Change *History::latest(Node element, int moment) const
{
    const std::vector<Change> &changes = m_changes[element];
    if (changes.empty() || changes.back().moment <= moment)
        return changes.empty() ? nullptr : &changes.back();
    const auto later = std::ranges::upper_bound(changes, moment, {}, &Change::moment);
    return later == changes.begin() ? nullptr : &*std::prev(later);
}

int History::initial(Node element) const
{
    const Background &background = m_network.theory().background;
    const int index = m_network.index(element);
    switch (m_network.kind(element)) {
    case NodeKind::Action:
        return background.outputsStartSet && background.actions[index].outputs > 0 ? 0 : none;
    case NodeKind::Interval:
        return int(background.intervals[index].openAtStart);
    case NodeKind::Counter:
        return background.counters[index].initial;
    default:
        return background.facts[index].minimum;
    }
}

bool History::finishes(int action, int moment) const
{
    const Change *change = latest(action, moment);
    return change != nullptr && change->moment == moment;
}

int History::value(Node element, int moment) const
{
    const Change *change = latest(element, moment);
    return change != nullptr ? change->value : initial(element);
}

void History::record(Node element, int value, int amount)
{
    m_state += mix(element, value) - mix(element, this->value(element, now()));
    m_changes[element].push_back({now(), value, amount});
    m_changed.push_back(element);
}

void History::takeBack(Node element)
{
    const int was = m_changes[element].back().value;
    m_changes[element].pop_back();
    m_changed.pop_back();
    m_state += mix(element, value(element, now())) - mix(element, was);
}

bool History::atomHolds(const Formula &atom, int moment) const
{
    const auto valueOf = [&](NodeKind kind, int index) { return value(m_network.node(kind, index), moment); };
    switch (atom.op) {
    case Op::Finished:
        return finishes(atom.element, moment);
    case Op::Amount:
        return finishes(atom.element, moment) &&
               compare(latest(atom.element, moment)->amount, atom.comparison, atom.value);
    case Op::Occurred:
        return latest(atom.element, moment) != nullptr;
    case Op::Output:
        return value(atom.element, moment) == atom.value;
    case Op::Open:
        return valueOf(NodeKind::Interval, atom.element) != 0;
    case Op::CompareNumber:
        return compare(valueOf(NodeKind::Counter, atom.element), atom.comparison, atom.value);
    case Op::CompareCounter:
        return compare(valueOf(NodeKind::Counter, atom.element) + atom.term, atom.comparison,
                       valueOf(NodeKind::Counter, atom.value));
    case Op::Fact:
        return compare(valueOf(NodeKind::Fact, atom.element), atom.comparison, atom.value);
    default:
        // What is under way is known only once it finishes. The replay has the last word.
        return false;
    }
}

Grains History::heldAt(FormulaId formula, int before, bool first)
{
    if (const Formula &node = m_formulas[formula]; node.op == Op::Finished) {
        const Change *last = latest(node.element, before - 1);
        return last == nullptr ? none : m_times[first ? m_changes[node.element][0].moment : last->moment];
    }
    for (int i = 0; i < before; ++i) {
        const int moment = first ? i : before - 1 - i;
        if (truth(formula, moment) == Truth::True)
            return m_times[first || moment % 3 != 1 ? moment : moment + 1];
    }
    return none;
}

Grains History::firstHeld(FormulaId formula)
{
    return heldAt(formula, now(), true);
}

Grains History::lastHeld(FormulaId formula)
{
    return heldAt(formula, now(), false);
}

std::vector<Grains> History::counted(const Formula &often, int moment)
{
    std::vector<Grains> times;
    // Actions finish at every third moment only.
    for (int earlier = moment - moment % 3 - 1;
         earlier >= 0 && m_times[moment] - m_times[earlier] < often.term && count(times) < often.value;
         earlier -= 3) {
        if (truth(often.operands[0], earlier) == Truth::True)
            times.push_back(m_times[earlier]);
    }
    return times;
}

bool History::pastHolds(FormulaId id, int moment)
{
    const Formula &node = m_formulas[id];
    if (node.op == Op::Due)
        return moment > 0 && m_times[moment - 1] < m_times[moment] &&
               m_dues.value(id, none) == m_times[moment];
    if (node.op == Op::Often)
        return count(counted(node, moment)) == node.value;
    if (node.op == Op::Since) {
        for (int earlier = moment - 1; earlier >= 0 && truth(node.operands[0], earlier) == Truth::True;
             --earlier) {
            if (truth(node.operands[1], earlier) == Truth::True)
                return true;
        }
        return false;
    }
    const Grains held = heldAt(node.operands[0], moment, node.op == Op::Ago);
    if (node.op == Op::Ago)
        return held != none && m_times[moment] - held >= node.term;
    return (held != none && m_times[moment] - held <= node.term) ||
           truth(node.operands[0], moment) == Truth::True;
}

Truth History::truth(FormulaId formula, int moment)
{
    spend();
    const Formula &node = m_formulas[formula];
    switch (node.op) {
    case Op::True:
        return Truth::True;
    case Op::Not:
        return static_cast<Truth>(2 - static_cast<int>(truth(node.operands[0], moment)));
    case Op::And:
    case Op::Given: {
        Truth all = Truth::True;
        for (int i = 0; i < count(node.operands) && all != Truth::False; ++i)
            all = std::min(all, truth(node.operands[i], moment));
        return all;
    }
    case Op::Until:
        return std::max(truth(node.operands[1], moment),
                        std::min(Truth::Open, truth(node.operands[0], moment)));
    case Op::Within:
        return std::max(truth(node.operands[0], moment), Truth::Open);
    case Op::Next:
        return Truth::Open;
    default:
        return truthOf(node.isAtom() ? atomHolds(node, moment) : pastHolds(formula, moment));
    }
}

/// A round in which nothing changed is left out.
std::vector<int> History::keptMoments(int loopAfter) const
{
    std::vector<bool> busy(now() / 3 + 1);
    std::vector<Node> elements = m_changed;
    sortUnique(elements);
    for (const Node element : elements) {
        for (const Change &change : m_changes[element])
            busy[(change.moment + 2) / 3] = true;
    }
    std::vector<int> moments{0};
    for (int round = 1; round < count(busy); ++round) {
        if (busy[round] || 3 * round == loopAfter ||
            (round + 1 == count(busy) && m_times[moments.back()] < time()))
            append(moments, {3 * round - 2, 3 * round - 1, 3 * round});
    }
    return moments;
}

Behaviour History::behaviour(int loopAfter) const
{
    const std::vector<int> moments = keptMoments(loopAfter);
    const auto placeOf = [&moments](int moment) {
        return static_cast<int>(std::ranges::lower_bound(moments, moment) - moments.begin());
    };
    Behaviour made{count(moments), loopAfter == none ? count(moments) - 1 : placeOf(loopAfter) + 1};
    for (const Node element : m_changed) {
        const int index = m_network.index(element);
        const auto values = [&] {
            std::vector<int> all(made.length, initial(element));
            for (const Change &change : m_changes[element])
                std::fill(all.begin() + placeOf(change.moment), all.end(), change.value);
            return all;
        };
        if (m_network.kind(element) == NodeKind::Fact && !made.facts.contains(index))
            made.facts[index] = values();
        if (m_network.kind(element) != NodeKind::Action || made.tracks.contains(index))
            continue;
        const Action &action = m_network.theory().background.actions[index];
        Track &track = made.tracks[index] = {std::vector(made.length, Phase::NotHappening),
                                             action.outputs > 0 ? values() : std::vector<int>(),
                                             std::vector(action.hasAmount ? made.length : 0, 0)};
        for (const Change &change : m_changes[element]) {
            const int place = placeOf(change.moment);
            track.phases[place - 1] = Phase::Happening;
            track.phases[place] = Phase::JustHappened;
            if (action.hasAmount)
                track.amounts[place] = change.amount;
        }
    }
    if (m_network.theory().hasTerms()) {
        made.delays.resize(made.length);
        for (int place = 1; place < made.length; place += 3)
            made.delays[place] = m_times[moments[place + 1]] - m_times[moments[place - 1]];
        made.delays.back() = int(loopAfter == none || m_times[loopAfter] == time());
    }
    return made;
}

} // namespace fl
