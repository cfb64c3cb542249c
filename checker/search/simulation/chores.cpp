// A loop can start at an earlier pause only if the state is the same, and every `repeatedly` interval has
// opened or closed since.

#include "checker/search/simulation/chores.h"

#include <map>
#include <numeric>

namespace fl {

Chores::Chores(const Network &network, const std::vector<Node> &restless, History &history, Choices &choices,
               Promises &promises)
    : m_network(network), m_restless(restless), m_history(history), m_choices(choices), m_promises(promises)
{
    for (Node node = 0; node < network.size(); ++node) {
        if (network.kind(node) == NodeKind::Interval && !network.isRestless(node, Force::Strict) &&
            network.theory().background.intervals[network.index(node)].repeatedly)
            m_scopedCalendar.push_back(node);
    }
}

void Chores::reset()
{
    m_pauses.clear();
    m_waits.clear();
    m_comesRound = false;
}

/// The `repeatedly` intervals that have to turn.
std::vector<Node> Chores::calendar() const
{
    const std::vector<Interval> &intervals = m_network.theory().background.intervals;
    std::vector<Node> nodes;
    for (const std::vector<Node> *list : {&m_restless, &m_scopedCalendar}) {
        for (const Node node : *list) {
            if (m_network.kind(node) != NodeKind::Interval || !intervals[m_network.index(node)].repeatedly)
                continue;
            const int scope = intervals[m_network.index(node)].scope;
            const Node outer = scope == none ? none : m_network.node(NodeKind::Interval, scope);
            if (outer == none || m_history.value(outer, m_history.now()) != 0 || contains(nodes, outer))
                nodes.push_back(node);
        }
    }
    return nodes;
}

bool Chores::doNext()
{
    const Background &background = m_network.theory().background;
    const int reason = m_promises.addReason({});
    const auto attempt = [&](const std::function<bool()> &work) {
        return m_promises.attempt(reason, Leeway::None, work) ||
               m_promises.attempt(reason, Leeway::Strictness, work);
    };
    const auto isUndone = [this](int action) { return m_history.changesOf(action).empty(); };
    bool done = false;
    for (const Node node : m_restless) {
        if (m_network.kind(node) != NodeKind::Sequence)
            continue;
        const std::vector<int> &steps = background.sequences[m_network.index(node)].actions;
        if (const auto step = std::ranges::find_if(steps, isUndone); step != steps.end())
            done = attempt([&] { return m_choices.perform(*step); }) || done;
    }
    std::multimap<int, int> byLastChange;
    for (const Node node : calendar())
        byLastChange.emplace(isUndone(node) ? none : m_history.changesOf(node).back().moment,
                             m_network.index(node));
    int turning = none;
    for (const auto &[moment, index] : byLastChange) {
        const Node node = m_network.node(NodeKind::Interval, index);
        const bool isOpen = m_history.value(node, m_history.now() - 1) != 0;
        // Those that wait since the same moment go together, as each agent's copy does.
        if ((!done || moment == turning) &&
            attempt([&, interval = index] { return m_choices.setInterval(interval, !isOpen); })) {
            done = true;
            turning = moment;
        }
    }
    return done;
}

/// Of the live promises, with the time that each has left.
Digest Chores::pending() const
{
    const Grains time = m_history.time();
    std::vector<Digest> each;
    for (int index = 0; index < count(m_promises.promises); ++index) {
        const Promise &promise = m_promises.promises[index];
        if (m_promises.isLive(index) && promise.until >= time)
            each.push_back(mix(mix(promise.goal, std::max(promise.from, time) - time),
                               promise.until == Promise::forEver ? none : promise.until - time));
    }
    sortUnique(each);
    return std::accumulate(each.begin(), each.end(), Digest{0}, mix);
}

bool Chores::comesRound()
{
    if (!m_comesRound) {
        const Digest now = pending();
        m_comesRound = !addNew(m_waits, now);
    }
    return m_comesRound;
}

int Chores::loopStart()
{
    const Digest present = m_comesRound ? mix(m_history.state(), pending()) : m_history.state();
    int leastRecent = m_history.now();
    for (const Node node : calendar())
        leastRecent = std::min(
            leastRecent, m_history.changesOf(node).empty() ? none : m_history.changesOf(node).back().moment);
    for (const auto &[moment, state] : m_pauses) {
        if (state == present && moment < leastRecent && (m_comesRound || leastRecent < m_history.now()))
            return moment;
    }
    m_pauses.emplace_back(m_history.now(), present);
    return none;
}

} // namespace fl
