// At each beat it keeps the promises that it can, and prepares for those that it cannot. When nothing more
// can be done, time passes.

#include "checker/search/simulation/simulator.h"

#include <set>

namespace fl {

Simulator::Simulator(const Network &network)
    : m_network(network), m_formulas(network.theory().formulas), m_history(network),
      m_choices(network, m_history), m_promises(network, m_history, m_choices)
{
    for (Node node = 0; node < network.size(); ++node) {
        if (network.isRestless(node, Force::Strict))
            m_allRestless.push_back(node);
        else if (network.kind(node) == NodeKind::Interval &&
                 network.theory().background.intervals[network.index(node)].repeatedly)
            m_scopedCalendar.push_back(node);
    }
}

bool Simulator::isPutOff(const Promise &promise) const
{
    const Reason &reason = m_promises.reasons[promise.reason];
    // A pose may need a duty to be running still, or its act to be done just then.
    if (!m_hasMet && m_meetingTime == 0 && reason.rule != none && promise.until > m_history.time())
        return true;
    // The demand waits for the aim in turn, whose promise is the oldest.
    if (m_waiting == Waiting::Now && promise.goal == m_spoilt && reason.rule != none &&
        promise.until > m_history.time() && m_promises.promises[m_awaiting[0]].reason == theAim)
        return true;
    return promise.until != Promise::forEver && std::ranges::binary_search(m_putOff, reason.rule) &&
           (promise.until > m_history.time() || (m_breaches && reason.soft));
}

void Simulator::begin()
{
    constexpr qint64 stepsForEach = 2000;
    constexpr qint64 leastSteps = 200;
    m_history.reset(stepsForEach * (leastSteps + m_network.size() + count(m_dropped)));
    m_promises.reset(*m_plan->rules, *m_plan->baseline);
    m_choices.fromTheStart.clear();
    m_awaiting.clear();
    m_prepared.clear();

    m_pauses.clear();
    m_promisesSeen = m_kept = 0;
    m_script = m_plan->script;
    m_hasMet = m_plan->poses.empty();
    m_promises.dodges = false;
    m_promises.beginMoment();
    for (const auto &[fact, value] : m_fixed) {
        const Formula is{.op = Op::Fact, .element = m_network.index(fact), .value = value};
        m_promises.attempt(none, Leeway::Strictness, [&] { return m_choices.setAtom(is, true); });
    }
    addAims();
    for (const Node node : m_restless) {
        const int clause = m_network.clause(node);
        if (clause == none || !m_network.theory().instances[m_network.index(node)].duties.empty()) {
            m_promises.watch(node);
        } else if ((*m_plan->rules)[clause] != Force::Off) {
            const int reason = m_promises.addReason({.rule = node});
            if (!m_promises.attempt(reason, Leeway::Aims, [&] {
                    return m_promises.require(m_network.formula(node, Force::Strict));
                }))
                m_promises.abandon(reason);
        }
    }
    m_promises.settleMoment();
    m_promises.endMoment();
}

void Simulator::noticePromises()
{
    for (; m_promisesSeen < count(m_promises.promises); ++m_promisesSeen) {
        if (m_promises.promises[m_promisesSeen].awaits)
            m_awaiting.push_back(m_promisesSeen);
    }
}

void Simulator::keepPromises()
{
    noticePromises();
    for (int i = 0; i < count(m_awaiting); ++i, noticePromises()) {
        const int index = m_awaiting[i];
        const Promise promise = m_promises.promises[index];
        if (!m_promises.isLive(index) || promise.from > m_history.time() || isPutOff(promise))
            continue;
        const bool isAim = m_promises.reasons[promise.reason].rule == none;
        const auto keep = [&] { return m_promises.keep(index); };
        m_promises.dodges =
            !isAim && (m_plan->whole || !m_putOff.empty()) && m_hasMet && m_network.theory().hasTerms();
        if (isAim && m_waiting == Waiting::Now && !isDemanded(m_spoilt))
            rehearse(index);
        else
            m_kept += int(isAim ? tryAim(promise.reason, keep)
                                : m_promises.attempt(promise.reason, Leeway::None, keep));
    }
    m_promises.dodges = false;
    std::erase_if(m_awaiting, [this](int index) { return !m_promises.isLive(index); });
}

/// Brings about what failed tries lacked, or else what that lacks in turn.
bool Simulator::regress()
{
    const std::size_t before = m_history.changed().size();
    const int reason = m_promises.addReason({.soft = true});
    std::set<Need> tried;
    for (std::size_t i = 0; i < m_choices.needs.size(); ++i) { // NOLINT(modernize-loop-convert): it grows
        const Need need = m_choices.needs[i];
        const auto work = [&] {
            return need.formula != none    ? m_promises.require(need.formula, need.positive)
                   : need.interval != none ? m_choices.setInterval(need.interval, need.positive)
                                           : m_choices.perform(need.action);
        };
        const auto prepared = m_prepared.find(need);
        const bool isSpent = prepared != m_prepared.end() &&
                             prepared->second >= (need.again ? patience : 2 + int(m_plan->whole));
        const Promises::Mark untried = m_promises.mark();
        if (isSpent || !tried.insert(need).second || !tryAim(reason, work))
            continue;
        if (spendsLead())
            m_promises.undo(untried);
        else
            ++m_prepared[need];
    }
    m_choices.needs.clear();
    return m_history.changed().size() > before;
}

/// The promises whose time is up are kept at any price, or else abandoned.
bool Simulator::force()
{
    bool any = false;
    for (const int index : m_awaiting) {
        const Promise promise = m_promises.promises[index];
        if (!m_promises.isLive(index) || promise.until > m_history.time())
            continue;
        any = true;
        const auto keep = [&] { return m_promises.keep(index); };
        if (!isPutOff(promise) && m_promises.attempt(promise.reason, Leeway::Strictness, keep))
            continue;
        if (m_spoilt == none && m_plan->poses.empty() && count(m_dropped) == 1 && promise.reason != theAim &&
            m_script.isEmpty() && contains(m_choices.obstacles, theAim))
            m_spoilt = promise.goal;
        noteObstacles(promise.reason);
        if (m_promises.reasons[promise.reason].soft ||
            !m_promises.attempt(promise.reason, Leeway::Aims, keep))
            m_promises.abandon(promise.reason);
    }
    return any;
}

/// With no deadline and nothing to wait for. What can be given up goes first, since it may be what blocks the
/// rest.
void Simulator::giveUpWaiting()
{
    const auto isSoft = [this](int index) {
        return m_promises.reasons[m_promises.promises[index].reason].soft;
    };
    const bool anySoft = std::ranges::any_of(m_awaiting, isSoft);
    for (const int index : m_awaiting) {
        const int reason = m_promises.promises[index].reason;
        if (!m_promises.isLive(index) || (anySoft && !isSoft(index)) ||
            m_promises.attempt(reason, Leeway::Strictness, [&] { return m_promises.keep(index); }))
            continue;
        noteObstacles(reason);
        m_promises.abandon(reason);
    }
}

std::optional<Grains> Simulator::nextTime() const
{
    Grains next = m_promises.soonest;
    const auto consider = [&](Grains time) { next = time > m_history.time() ? std::min(next, time) : next; };
    consider(m_promises.latest);
    consider(m_meetingTime);
    consider(m_script.nextTime());
    for (const int index : m_awaiting) {
        consider(m_promises.promises[index].from);
        consider(m_promises.promises[index].until);
    }
    return next == Promise::forEver ? std::nullopt : std::optional(next);
}

std::optional<Behaviour> Simulator::play()
{
    begin();
    const auto rest = [this] {
        m_history.step();
        m_promises.beginMoment();
        m_promises.settleMoment();
        m_promises.endMoment();
    };
    Grains delay = 0;
    bool isPausing = false;
    for (int idle = 0;
         m_history.now() < 3 * (4 * patience + 3 * count(m_history.changed())) && count(m_pauses) < patience;
         ++idle) {
        const std::size_t changes = m_history.changed().size();
        const int kept = m_kept;
        rest();
        m_history.step(std::exchange(delay, 0));
        m_promises.soonest = Promise::forEver;
        m_promises.latest = none;
        m_choices.needs.clear();
        m_promises.beginMoment();
        if (!m_script.isOver())
            followScript();
        const bool hasChores = isPausing && doChores();
        if (!m_hasMet && m_history.time() >= m_meetingTime)
            meet();
        keepPromises();
        m_promises.settleMoment();
        keepPromises();
        if (idle < patience)
            regress();
        if (m_history.changed().size() == changes && m_kept == kept && !force()) {
            if (const std::optional<Grains> next = nextTime())
                delay = *next - m_history.time();
            else
                giveUpWaiting();
        }
        m_promises.endMoment();
        rest();
        idle = m_kept == kept ? idle : 0;
        if (isStuck())
            return std::nullopt;
        if (m_history.now() == 3 && joinDisplaced())
            return play();

        noticePromises();
        std::erase_if(m_awaiting, [this](int index) { return !m_promises.isLive(index); });
        if (isPausing && !hasChores && m_awaiting.empty() && delay == 0)
            return m_history.behaviour(none);
        isPausing = m_hasMet && m_awaiting.empty() && m_script.isOver();
        if (const int loop = isPausing ? loopStart() : none; loop != none)
            return m_history.behaviour(loop);
    }
    return std::nullopt;
}

} // namespace fl
