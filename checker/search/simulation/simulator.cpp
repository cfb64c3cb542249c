// In each round it meets the pending duties and goals that it can, and prepares for the others, say by
// opening the interval that an act needs. When nothing more can be done, time passes. Once nothing is
// pending, chores.h closes the loop. A goal that leads to a dead end is dropped, and the play begins again.

#include "checker/search/simulation/simulator.h"

#include <set>

namespace fl {

namespace {

constexpr int mostTries = 7;
/// So many rounds may go by with no promise kept.
constexpr int patience = 48;
/// The meeting waits for the first so many of its parts, and the others come to it if they can.
constexpr int leadingParts = 2;
/// Its reason, in a plan with one goal and no meeting.
constexpr int theAim = 0;

/// The breaches to bring about for a formula to hold, and those to avoid. Of alternatives, the first is
/// enough.
class Breaches
{
public:
    Breaches(const Formulas &formulas, FormulaId formula) : m_formulas(formulas)
    {
        add(formula, true);
        std::erase_if(avoided, [this](FormulaId due) { return contains(wanted, due); });
    }

    std::vector<FormulaId> wanted;
    std::vector<FormulaId> avoided;

private:
    void add(FormulaId formula, bool positive)
    {
        const Formula &node = m_formulas[formula];
        if (!node.clocked || !addNew(m_seen, std::pair(formula, positive)))
            return;
        if (node.op == Op::Due)
            return (positive ? wanted : avoided).push_back(formula);
        const std::size_t before = wanted.size();
        for (const FormulaId operand : node.operands) {
            if (node.op != Op::And || positive || wanted.size() == before)
                add(operand, positive != (node.op == Op::Not));
        }
    }

    const Formulas &m_formulas;
    std::set<std::pair<FormulaId, bool>> m_seen;
};

} // namespace

Simulator::Simulator(const Network &network)
    : m_network(network), m_formulas(network.theory().formulas), m_history(network),
      m_choices(network, m_history), m_promises(network, m_history, m_choices),
      m_chores(network, m_restless, m_history, m_choices, m_promises),
      m_isScope(network.theory().background.intervals.size())
{
    for (const Action &action : network.theory().background.actions) {
        if (action.scope != none)
            m_isScope[action.scope] = true;
    }
    for (Node node = 0; node < network.size(); ++node) {
        if (network.isRestless(node, Force::Strict))
            m_allRestless.push_back(node);
    }
}

void Simulator::join(const Witness *component)
{
    if (m_plan->whole || component == nullptr || contains(m_joined, component))
        return;
    m_joined.push_back(component);
    append(m_restless, component->restless);
    sortUnique(m_restless);
}

bool Simulator::joinDisplaced()
{
    const std::size_t before = m_restless.size();
    for (const Witness *component : m_promises.displaced)
        join(component);
    for (const Node element : m_plan->whole ? std::vector<Node>() : m_history.changed()) {
        join(m_plan->baseline->componentAt(element));
        for (const Node read : m_network.support(element))
            join(m_plan->baseline->componentAt(read));
    }
    return m_restless.size() > before;
}

/// Whether the play has shown a reason to play again otherwise.
bool Simulator::learn()
{
    bool changed = joinDisplaced();
    for (const auto &[fact, value] : m_choices.fromTheStart)
        changed = m_fixed.emplace(fact, value).second || changed;
    if (changed)
        return true;
    if (m_spoilt != none && m_waiting != Waiting::Tried) {
        m_waiting = m_waiting == Waiting::Untried ? Waiting::Now : Waiting::Tried;
        if (m_waiting == Waiting::Now)
            return isStuck();
    }
    const std::size_t putOff = m_putOff.size();
    std::ranges::copy_if(m_obstacles, std::back_inserter(m_putOff),
                         [this](Node rule) { return m_network.isTimed(rule); });
    sortUnique(m_putOff);
    if (m_plan->whole)
        m_putOffInWhole = m_putOff;
    if (count(m_dropped) > 1) {
        for (const int failure : m_promises.failures) {
            if (const int aim = m_promises.reasons[failure].aim; aim != none && !m_dropped[aim])
                changed = m_dropped[aim] = true;
        }
        return changed;
    }
    return isStuck() && (m_putOff.size() > putOff || (!m_putOff.empty() && !std::exchange(m_breaches, true)));
}

/// With one aim there is no point in going on without it.
bool Simulator::isStuck() const
{
    return count(m_dropped) <= 1 &&
           (!m_promises.failures.empty() || (!m_dropped.empty() && m_promises.reasons[theAim].lost));
}

bool Simulator::isPutOff(const Promise &promise) const
{
    const Reason &reason = m_promises.reasons[promise.reason];
    // The meeting may need a duty to be running still, or its act to be done just then.
    if (!m_hasMet && m_meetingTime == 0 && reason.rule != none && promise.until > m_history.time())
        return true;
    // An interval that is closed early may be hard to open again for the acts that are confined to it.
    if (const Formula &goal = m_formulas[promise.goal];
        goal.op == Op::Not && promise.until != Promise::forEver && promise.until > m_history.time() &&
        m_formulas[goal.operands[0]].op == Op::Open && m_isScope[m_formulas[goal.operands[0]].element])
        return true;
    // A duty that arises again as soon as it is kept would never let time pass.
    if (const auto kept = m_keptAt.find({reason.rule, promise.goal});
        kept != m_keptAt.end() && kept->second == m_history.time() && promise.until != Promise::forEver &&
        promise.until > m_history.time())
        return true;
    // The demand waits for the aim in turn, whose promise is the oldest.
    if (m_waiting == Waiting::Now && promise.goal == m_spoilt && reason.rule != none &&
        promise.until > m_history.time() && m_promises.promises[m_awaiting[0]].reason == theAim)
        return true;
    return promise.until != Promise::forEver && std::ranges::binary_search(m_putOff, reason.rule) &&
           (promise.until > m_history.time() || (m_breaches && reason.soft));
}

bool Simulator::isDemanded(FormulaId goal) const
{
    return std::ranges::any_of(m_awaiting, [&](int index) {
        const Promise &promise = m_promises.promises[index];
        return promise.goal == goal && m_promises.isLive(index) && promise.reason != theAim;
    });
}

/// Keeps the promise and takes that back. The other acts that it took are left as needs.
void Simulator::rehearse(int promise)
{
    const Promises::Mark untried = m_promises.mark();
    const std::vector<Node> own = m_network.supportOf(m_promises.promises[promise].goal);
    const int before = count(m_history.changed());
    if (!tryAim(theAim, [&] { return m_promises.keep(promise); }))
        return;
    for (const Node element : std::span(m_history.changed()).subspan(before)) {
        if (m_network.kind(element) == NodeKind::Action && !contains(own, element) &&
            m_history.changesOf(element).size() == 1)
            m_choices.needs.push_back({.action = element});
    }
    m_promises.undo(untried);
}

Simulation Simulator::run(const Plan &plan)
{
    m_plan = &plan;
    m_joined.clear();
    m_restless = plan.whole ? m_allRestless : plan.seeds;
    m_dropped.assign(plan.goals.size() + plan.meeting.size(), false);
    m_fixed = plan.script.beginning();
    m_obstacles.clear();
    m_putOff = plan.whole ? m_putOffInWhole : std::vector<Node>();
    m_breaches = false;
    m_spoilt = none;
    m_waiting = Waiting::Untried;
    for (const FormulaId goal : plan.whole ? std::vector<FormulaId>() : plan.goals) {
        for (const Witness *component : plan.baseline->componentsAt(m_network.supportOf(goal)))
            join(component);
    }
    for (const Witness *component : plan.baseline->componentsAt(plan.seeds))
        join(component);

    Simulation result;
    for (int tries = 0; tries < mostTries; ++tries) {
        try {
            result.behaviour = play();
        } catch (const Exhausted &) {
            result.behaviour.reset();
            break;
        }
        if (!learn())
            break;
    }
    sortUnique(m_obstacles);
    result.obstacles = m_obstacles;
    return result;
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
    m_nearest.clear();
    m_keptAt.clear();
    m_chores.reset();
    m_promisesSeen = m_kept = m_lastNearer = 0;
    m_script = m_plan->script;
    m_hasMet = m_plan->meeting.empty();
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

/// A reparation falls due a fixed time after its breach, so the breaches are timed for all to fall due
/// together.
void Simulator::addAims()
{
    std::vector<FormulaId> aims = m_plan->goals;
    append(aims, m_plan->meeting);
    std::vector<std::pair<FormulaId, int>> dues;
    m_meetingTime = 0;
    m_partReasons.clear();
    for (int aim = 0; aim < count(aims); ++aim) {
        const int reason = m_promises.addReason({.aim = aim, .soft = true, .lost = m_dropped[aim]});
        if (aim >= count(m_plan->goals))
            m_partReasons.push_back(reason);
        else if (!m_dropped[aim] && !tryAim(reason, [&] { return m_promises.require(aims[aim]); }))
            m_promises.abandon(reason);
        const Breaches breaches(m_formulas, m_dropped[aim] ? Formulas::truth : aims[aim]);
        for (const FormulaId due : breaches.avoided)
            m_promises.add({.goal = m_formulas[due].operands[0], .awaits = false, .reason = reason});
        for (const FormulaId due : breaches.wanted) {
            dues.emplace_back(due, reason);
            m_meetingTime = std::max(m_meetingTime, m_formulas[due].term + 1);
        }
    }
    for (const auto &[due, reason] : dues) {
        const Grains time = m_meetingTime - m_formulas[due].term - 1;
        m_promises.add({.goal = m_formulas[due].operands[0], .reason = reason, .from = time, .until = time});
        m_history.noteDue(due, m_meetingTime);
    }
}

bool Simulator::tryAim(int reason, const std::function<bool()> &work)
{
    if (m_promises.attempt(reason, Leeway::None, work))
        return true;
    const auto isStrictness = [this](int obstacle) {
        return obstacle != none && m_promises.reasons[obstacle].soft &&
               m_promises.reasons[obstacle].rule != none;
    };
    return std::ranges::any_of(m_choices.obstacles, isStrictness) &&
           m_promises.attempt(reason, Leeway::Strictness, work);
}

void Simulator::followScript()
{
    const int reason = m_promises.addReason({});
    const auto follow = [this] { return m_script.follow(m_choices, m_history.time()); };
    if (!m_promises.attempt(reason, Leeway::None, follow) &&
        !m_promises.attempt(reason, Leeway::Strictness, follow)) {
        noteObstacles(reason);
        m_promises.abandon(reason);
    }
    m_kept += int(m_script.nextTime() == m_history.time());
    m_script.advance(m_history.time());
}

/// The parts of the meeting are tried, and taken back for as long as some that failed can be prepared for.
void Simulator::meet()
{
    const Promises::Mark before = m_promises.mark();
    for (const bool isFinal : {false, true}) {
        Grains leadsWait = none;
        for (int part = 0; part < count(m_partReasons); ++part) {
            if (!m_promises.reasons[m_partReasons[part]].lost)
                tryAim(m_partReasons[part], [&] { return m_promises.require(m_plan->meeting[part]); });
            if (part < leadingParts)
                leadsWait = m_promises.latest;
        }
        std::erase_if(m_choices.needs,
                      [this](const Need &need) { return m_prepared.contains(need) && !need.isStep(); });
        const bool mayWait = m_promises.soonest != Promise::forEver || leadsWait > m_history.time();
        m_promises.latest = leadsWait;
        m_hasMet = isFinal || m_meetingTime > 0 || m_history.now() > m_lastNearer + 3 * patience ||
                   (m_choices.needs.empty() && !mayWait);
        if (m_hasMet)
            break;
        m_promises.undo(before);
        if (regress() || mayWait)
            return;
    }
    m_choices.needs.clear();
    m_promises.soonest = Promise::forEver;
    m_promises.latest = none;
    ++m_kept;
}

void Simulator::noticePromises()
{
    for (; m_promisesSeen < count(m_promises.promises); ++m_promisesSeen) {
        if (m_promises.promises[m_promisesSeen].awaits)
            m_awaiting.push_back(m_promisesSeen);
    }
}

bool Simulator::isAnyDutyDue() const
{
    return std::ranges::any_of(m_awaiting, [this](int index) {
        const Promise &promise = m_promises.promises[index];
        return promise.until == m_history.time() && m_promises.isLive(index) &&
               m_promises.reasons[promise.reason].rule != none;
    });
}

bool Simulator::keepDuty(int promise, Leeway leeway)
{
    const int reason = m_promises.promises[promise].reason;
    if (!m_promises.attempt(reason, leeway, [&] { return m_promises.keep(promise); }))
        return false;
    const Node rule = m_promises.reasons[reason].rule;
    if (rule == none || m_network.clause(rule) == none)
        return true;
    const std::pair duty(rule, m_promises.promises[promise].goal);
    if (!m_keptAt.insert_or_assign(duty, m_history.time()).second && m_hasMet)
        endOccasion(reason, duty.second);
    return true;
}

/// A duty that a standing circumstance sets off arises again as soon as it is kept, until that is over.
void Simulator::endOccasion(int reason, FormulaId goal)
{
    const Node rule = m_promises.reasons[reason].rule;
    const auto isStanding = [this](FormulaId part) {
        const Formula &node = m_formulas[part];
        return m_formulas[node.op == Op::Not ? node.operands[0] : part].op == Op::Fact;
    };
    const std::size_t needs = m_choices.needs.size();
    for (const Duty &duty : m_network.theory().instances[m_network.index(rule)].duties) {
        if (duty.content == goal && std::ranges::all_of(m_formulas.conjunctsOf(duty.trigger), isStanding))
            m_promises.attempt(reason, Leeway::None, [&] { return m_promises.require(duty.trigger, false); });
    }
    m_choices.needs.resize(needs);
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
        // A breach that is timed to begin now must not make an earlier duty fail.
        if (isAim && promise.from > 0 && isAnyDutyDue())
            continue;
        m_promises.dodges =
            !isAim && (m_plan->whole || !m_putOff.empty()) && m_hasMet && m_network.theory().hasTerms();
        if (isAim && m_waiting == Waiting::Now && !isDemanded(m_spoilt))
            rehearse(index);
        else
            m_kept += int(isAim ? tryAim(promise.reason, [&] { return m_promises.keep(index); })
                                : keepDuty(index, Leeway::None));
    }
    m_promises.dodges = false;
    std::erase_if(m_awaiting, [this](int index) { return !m_promises.isLive(index); });
}

/// With terms an act may count only once, so one that a leading part needs is kept for the meeting.
bool Simulator::spendsLead() const
{
    if (m_hasMet || !m_network.theory().hasTerms())
        return false;
    const auto isDone = [this](FormulaId conjunct) {
        return m_formulas[conjunct].isAct() &&
               m_history.finishes(m_formulas[conjunct].element, m_history.now());
    };
    const std::vector<FormulaId> &parts = m_plan->meeting;
    return std::any_of(
        parts.begin(), parts.begin() + std::min(leadingParts, count(parts)),
        [&](FormulaId part) { return std::ranges::any_of(m_formulas.conjunctsOf(part), isDone); });
}

bool Simulator::isSpent(const Need &need) const
{
    const auto prepared = m_prepared.find(need);
    return prepared != m_prepared.end() &&
           prepared->second >= (need.isStep() ? patience : 2 + int(m_plan->whole));
}

/// A count may go on for as long as it comes nearer.
void Simulator::notePrepared(const Need &need)
{
    ++m_prepared[need];
    if (!need.isStep())
        return;
    if (const auto [nearest, isNew] = m_nearest.try_emplace(need, need.distance);
        isNew || need.distance < nearest->second) {
        nearest->second = need.distance;
        m_prepared[need] = 1;
        m_lastNearer = m_history.now();
        ++m_kept;
    }
}

/// Brings about what failed tries lacked, or else what that lacks in turn.
bool Simulator::regress()
{
    const std::size_t before = m_history.changed().size();
    std::set<Need> tried;
    for (std::size_t i = 0; i < m_choices.needs.size(); ++i) { // NOLINT(modernize-loop-convert): it grows
        const Need need = m_choices.needs[i];
        const auto work = [&] {
            return need.formula != none    ? m_promises.require(need.formula, need.positive)
                   : need.interval != none ? m_choices.setInterval(need.interval, need.positive)
                                           : m_choices.perform(need.action);
        };
        const Promises::Mark untried = m_promises.mark();
        if (isSpent(need) || !tried.insert(need).second)
            continue;
        // If it leads to a dead end, the aim that it is for can be dropped.
        const int aim = need.reason == none ? none : m_promises.reasons[need.reason].aim;
        const int reason = m_promises.addReason({.aim = aim, .soft = true});
        // Among many aims, to lose a few costs less than to play again without the one that set the duty off.
        const bool beatsAims =
            m_plan->whole && m_hasMet && need.reason != none && m_promises.reasons[need.reason].rule != none;
        if (!tryAim(reason, work) && !(beatsAims && m_promises.attempt(reason, Leeway::Aims, work)))
            continue;
        if (spendsLead())
            m_promises.undo(untried);
        else
            notePrepared(need);
    }
    m_choices.needs.clear();
    return m_history.changed().size() > before;
}

void Simulator::noteObstacles(int reason)
{
    std::vector<int> all = m_choices.obstacles;
    all.push_back(reason);
    sortUnique(all);
    for (int each : all) {
        for (; each != none && !std::exchange(m_promises.reasons[each].noted, true);
             each = m_promises.reasons[each].parent) {
            if (m_promises.reasons[each].rule != none)
                m_obstacles.push_back(m_promises.reasons[each].rule);
        }
    }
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
        if (!isPutOff(promise) && keepDuty(index, Leeway::Strictness))
            continue;
        if (m_spoilt == none && m_plan->meeting.empty() && count(m_dropped) == 1 &&
            promise.reason != theAim && m_script.isEmpty() && contains(m_choices.obstacles, theAim))
            m_spoilt = promise.goal;
        noteObstacles(promise.reason);
        if (m_promises.reasons[promise.reason].soft || !keepDuty(index, Leeway::Aims))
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

/// A wait that brings something with no deadline nearer is no pause, however like the last one it looks.
bool Simulator::comesRound()
{
    const auto hasNoDeadline = [this](int index) {
        return m_promises.promises[index].until == Promise::forEver;
    };
    const bool awaitsTime = m_promises.soonest != Promise::forEver || m_promises.latest > m_history.time();
    return !(awaitsTime && std::ranges::any_of(m_awaiting, hasNoDeadline)) && m_chores.comesRound();
}

/// They have no deadline, and arose again once they were kept.
bool Simulator::awaitsOnlyStandingDuties() const
{
    return std::ranges::all_of(m_awaiting, [this](int index) {
        const Promise &promise = m_promises.promises[index];
        return promise.until == Promise::forEver &&
               m_keptAt.contains({m_promises.reasons[promise.reason].rule, promise.goal});
    });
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
    for (int idle = 0; m_history.now() < 3 * (4 * patience + 3 * count(m_history.changed())) &&
                       m_chores.pauses() < patience;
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
        const bool hasTurned = isPausing && m_chores.doNext();
        const bool hasChores = isPausing && (regress() || hasTurned);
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
        isPausing = m_hasMet && m_script.isOver() &&
                    (m_awaiting.empty() || ((delay > 0 || awaitsOnlyStandingDuties()) && comesRound()));
        if (const int loop = isPausing ? m_chores.loopStart() : none; loop != none)
            return m_history.behaviour(loop);
    }
    return std::nullopt;
}

} // namespace fl
