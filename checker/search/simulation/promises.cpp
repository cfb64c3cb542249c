// Takes a formula apart and makes each part hold. A choice between alternatives looks two levels ahead and no
// further, so nothing here searches for long.

#include "checker/search/simulation/promises.h"

namespace fl {

namespace {

constexpr int deepestLookAhead = 2;

bool isCircumstance(const Formulas &formulas, FormulaId formula)
{
    const Formula &node = formulas[formula];
    return node.op == Op::Not ? isCircumstance(formulas, node.operands[0])
                              : node.op == Op::Fact || node.op == Op::Open;
}

} // namespace

Promises::Promises(const Network &network, History &history, Choices &choices)
    : m_network(network), m_formulas(network.theory().formulas), m_history(history), m_choices(choices),
      m_watchers(network.node(NodeKind::Sequence, 0)), m_isClocked(network.size())
{
}

void Promises::reset(const RuleSet &rules, const Baseline &baseline)
{
    for (const Promise &promise : promises) {
        for (const Node element : supportOf(watchedIn(promise)))
            m_watchers[element].clear();
    }
    for (const Node node : m_clocked)
        m_isClocked[node] = false;
    m_rules = &rules;
    m_baseline = &baseline;
    reasons.clear();
    promises.clear();
    displaced.clear();
    failures.clear();
    m_latest.clear();
    m_bounded.clear();
    m_next.clear();
    m_open.clear();
    m_due.clear();
    m_clocked.clear();
    m_changedBefore = m_nesting = 0;
}

const std::vector<Node> &Promises::supportOf(FormulaId formula)
{
    const auto [entry, isNew] = m_supports.try_emplace(formula);
    if (isNew && formula != Formulas::truth) {
        entry->second = m_network.supportOf(formula);
        sortUnique(entry->second);
    }
    return entry->second;
}

int Promises::addReason(Reason reason)
{
    reason.time = m_history.time();
    reason.aim = reason.parent == none ? reason.aim : reasons[reason.parent].aim;
    reasons.push_back(reason);
    return count(reasons) - 1;
}

void Promises::add(const Promise &promise)
{
    const qint64 key = 2 * qint64{promise.goal} + int(promise.awaits);
    if (const int known = m_latest.value(key, none);
        known != none && known < count(promises) && isLive(known)) {
        const Promise &other = promises[known];
        const Reason &its = reasons[other.reason];
        if (other.goal == promise.goal && other.awaits == promise.awaits &&
            other.holding == promise.holding && other.from <= m_history.time() &&
            promise.from <= m_history.time() &&
            (promise.awaits ? other.until <= promise.until : other.until >= promise.until) &&
            (!its.soft || other.reason == promise.reason ||
             (its.rule != none && its.rule == reasons[promise.reason].rule)))
            return;
    }
    m_latest[key] = count(promises);
    for (const Node element : supportOf(watchedIn(promise)))
        m_watchers[element].push_back(count(promises));
    if (!promise.awaits && promise.holding != Formulas::truth)
        m_bounded.push_back(count(promises));
    promises.push_back(promise);
}

Promises::Mark Promises::mark() const
{
    return {m_choices.mark(), count(promises), count(m_ended),
            count(m_next),    count(m_open),   count(m_choices.news)};
}

void Promises::undo(const Mark &mark)
{
    m_choices.undo(mark.choices);
    for (; count(m_ended) > mark.ended; m_ended.pop_back())
        (m_ended.back() >= 0 ? promises[m_ended.back()].over : reasons[~m_ended.back()].lost) = false;
    for (; count(promises) > mark.promises; promises.pop_back()) {
        for (const Node element : supportOf(watchedIn(promises.back())))
            m_watchers[element].pop_back();
    }
    while (!m_bounded.empty() && m_bounded.back() >= mark.promises)
        m_bounded.pop_back();
    m_next.resize(mark.next);
    m_open.resize(mark.open);
    m_choices.news.resize(mark.news);
}

bool Promises::attempt(int reason, Leeway leeway, const std::function<bool()> &work)
{
    const Mark before = mark();
    const std::size_t needs = m_choices.needs.size();
    const std::pair waits{soonest, latest};
    m_choices.obstacles.clear();
    m_choices.reason = reason;
    m_leeway = leeway;
    m_promisesBefore = before.promises;
    if (work() && propagate(before.news)) {
        m_choices.needs.resize(needs);
        std::tie(soonest, latest) = waits;
        return true;
    }
    undo(before);
    return false;
}

bool Promises::require(FormulaId formula, bool positive)
{
    m_history.spend();
    const Formula &node = m_formulas[formula];
    switch (node.op) {
    case Op::True:
        return positive;
    case Op::Not:
    case Op::Given:
        return require(node.operands[0], positive == (node.op == Op::Given));
    case Op::And:
        return positive ? std::ranges::all_of(node.operands,
                                              [this](FormulaId operand) { return require(operand); })
                        : requireOneFalse(node.operands);
    case Op::Until:
    case Op::Within:
    case Op::Next:
        return requireFuture(formula, positive);
    default:
        return node.isAtom() ? m_choices.setAtom(node, positive) : requirePast(formula, positive);
    }
}

/// What is false already, or else what can wait, or else what must change: a consequence before its occasion.
bool Promises::requireOneFalse(std::span<const FormulaId> operands)
{
    QVarLengthArray<std::pair<int, FormulaId>, 8> ranked;
    for (const FormulaId operand : operands) {
        const Truth truth = m_history.truth(operand, m_history.now());
        if (truth == Truth::False)
            return require(operand, false);
        const bool isEasy = isCircumstance(m_formulas, operand);
        const int rank = isEasy && dodges ? 0 : truth == Truth::Open ? 1 : isEasy ? 3 : 2;
        ranked.insert(std::ranges::lower_bound(ranked, rank, {}, &std::pair<int, FormulaId>::first),
                      {rank, operand});
    }
    const int reason = m_choices.reason;
    const bool looksAhead = ++m_nesting <= deepestLookAhead;
    const bool found = std::ranges::any_of(ranked, [&](const auto &alternative) {
        const Mark before = mark();
        const bool works = require(alternative.second, false) && (!looksAhead || propagate(before.news));
        m_choices.reason = reason;
        if (!works)
            undo(before);
        return works;
    });
    --m_nesting;
    return found;
}

bool Promises::requireFuture(FormulaId id, bool positive)
{
    const Formula &node = m_formulas[id];
    if (node.op == Op::Next) {
        m_next.push_back({node.operands[0], positive, m_choices.reason});
        return true;
    }
    const FormulaId goal = node.operands.back();
    if (positive && m_history.truth(goal, m_history.now()) == Truth::True)
        return require(goal);
    const int index = count(promises);
    add({node.op == Op::Until ? node.operands[0] : Formulas::truth, goal, positive, m_choices.reason, 0,
         node.op == Op::Until ? Promise::forEver : m_history.time() + node.term});
    return index == count(promises) || checkPromise(index);
}

bool Promises::requirePast(FormulaId id, bool positive)
{
    const Formula &node = m_formulas[id];
    const FormulaId operand = node.operands.back();
    if (node.op == Op::Lately) {
        const Grains held = m_history.lastHeld(operand);
        if (held == none || m_history.time() - held > node.term) {
            if (positive)
                m_choices.lacks({operand});
            return require(operand, positive);
        }
        if (!positive)
            latest = std::max(latest, held + node.term + 1);
        return positive;
    }
    if ((m_history.truth(id, m_history.now()) == Truth::True) == positive)
        return true;
    if (node.op == Op::Often) {
        const std::vector<Grains> times = m_history.counted(node, m_history.now());
        if (positive)
            m_choices.lacks(
                {.formula = operand, .target = node.value, .distance = node.value - count(times)});
        else
            latest = std::max(latest, times.back() + node.term);
        return false;
    }
    if (const Grains held = positive && node.op == Op::Ago ? m_history.firstHeld(operand) : none;
        held != none)
        soonest = std::min(soonest, held + node.term);
    else if (positive && node.op != Op::Due)
        m_choices.lacks({operand});
    return false;
}

bool Promises::keep(int promise)
{
    promises[promise].over = true;
    m_ended.push_back(promise);
    return require(promises[promise].goal);
}

bool Promises::propagate(int from)
{
    while (count(m_choices.news) > from) {
        const auto [element, cause] = m_choices.news.back();
        m_choices.news.pop_back();
        for (const Node reader : m_network.readers(element)) {
            if (const Witness *component = m_baseline->componentAt(reader);
                component != nullptr && !contains(displaced, component))
                displaced.push_back(component);
            if (!checkNode(reader, cause))
                return false;
        }
        // A check may add watchers.
        for (std::size_t i = 0; i < m_watchers[element].size(); ++i) { // NOLINT(modernize-loop-convert)
            if (!checkPromise(m_watchers[element][i]))
                return false;
        }
    }
    return true;
}

/// Does the work for this reason, or else gives the reason up if there is leeway for that.
bool Promises::insist(int reason, const std::function<bool()> &work)
{
    const Mark before = mark();
    const int outer = std::exchange(m_choices.reason, reason);
    bool works = work();
    if (!works) {
        m_choices.obstacles.push_back(reason);
        undo(before);
        works = reasons[reason].soft &&
                m_leeway >= (reasons[reason].rule == none ? Leeway::Aims : Leeway::Strictness) &&
                giveUp(reason);
    }
    m_choices.reason = outer;
    return works;
}

bool Promises::giveUp(int reason)
{
    reasons[reason].lost = true;
    m_ended.push_back(~reason);
    const Node rule = reasons[reason].rule;
    if (rule == none)
        return true;
    const RuleInstance &instance = m_network.theory().instances[m_network.index(rule)];
    m_choices.reason = addReason({.rule = rule, .parent = reason});
    const Formula &breach = m_formulas[instance.breach];
    if (breach.op != Op::Due)
        return require(instance.reparation);
    const Grains due = std::max(m_history.time(), reasons[reason].time + breach.term + 1);
    add({.goal = instance.reparation, .reason = m_choices.reason, .from = due, .until = due});
    return true;
}

void Promises::abandon(int reason)
{
    if (reasons[reason].soft && attempt(reason, Leeway::Aims, [&] { return giveUp(reason); }))
        return;
    reasons[reason].lost = true;
    failures.push_back(reason);
}

bool Promises::checkNode(Node node, int cause)
{
    if (const Node element = m_network.sleepsWith(node);
        element != none && m_history.changesOf(element).empty())
        return true;
    const FormulaId forbidden = m_network.forbidden(node);
    const Force force = m_network.force(node, *m_rules);
    if (forbidden == none || force == Force::Off)
        return true;
    if (m_formulas[forbidden].clocked && !m_isClocked[node]) {
        m_isClocked[node] = true;
        m_clocked.push_back(node);
    }
    if (m_history.truth(forbidden, m_history.now()) == Truth::False)
        return true;
    m_open.push_back({node, none, cause});
    const bool soft = force == Force::AsWritten && m_network.clause(node) != none &&
                      m_network.theory().instances[m_network.index(node)].reparation != Formulas::falsity;
    return insist(addReason({.rule = node, .parent = cause, .soft = soft}),
                  [&] { return require(forbidden, false); });
}

bool Promises::checkPromise(int index)
{
    const Promise promise = promises[index];
    if (!isLive(index) || m_history.time() > promise.until ||
        m_history.truth(watchedIn(promise), m_history.now()) == (promise.awaits ? Truth::True : Truth::False))
        return true;
    m_open.push_back({none, index, promise.reason});
    const bool works = insist(promise.reason, [&] {
        if (!promise.awaits)
            return require(promise.goal, false);
        const Mark before = mark();
        if (keep(index))
            return true;
        undo(before);
        return require(promise.holding);
    });
    // It is no use waiting out what the try itself sets off.
    if (!works && !promise.awaits && promise.until != Promise::forEver && index < m_promisesBefore)
        latest = std::max(latest, promise.until + 1);
    return works;
}

bool Promises::check(const Check &each)
{
    return each.node != none ? checkNode(each.node, each.reason) : checkPromise(each.promise);
}

void Promises::beginMoment()
{
    m_choices.beginMoment();
    m_ended.clear();
    m_now = std::exchange(m_next, {});
    append(m_due, std::exchange(m_open, {}));
    if (m_history.isFirstAtItsTime()) {
        for (const Node node : m_clocked)
            watch(node);
    }
    for (const Step &step : m_now) {
        if (!reasons[step.reason].lost &&
            !attempt(step.reason, Leeway::Strictness, [&] { return require(step.formula, step.positive); }))
            abandon(step.reason);
    }
}

void Promises::settleMoment()
{
    // What had just finished no longer has.
    const std::vector<Node> &changed = m_history.changed();
    for (int i = m_history.now() % 3 == 0 ? m_changedBefore : count(changed); i < count(changed); ++i) {
        if (m_network.kind(changed[i]) != NodeKind::Action)
            continue;
        for (const Node reader : m_network.readers(changed[i])) {
            if (const Node element = m_network.sleepsWith(reader);
                element == none || (element != changed[i] && !m_history.changesOf(element).empty()))
                watch(reader);
        }
        std::erase_if(m_watchers[changed[i]], [this](int promise) {
            return !isLive(promise) || promises[promise].until < m_history.time();
        });
        for (const int promise : m_watchers[changed[i]])
            m_due.push_back({none, promise, promises[promise].reason});
    }
    const auto key = [](const Check &each) { return std::pair(each.node, each.promise); };
    std::ranges::sort(m_due, {},
                      [](const Check &each) { return std::tuple(each.node, each.promise, each.reason); });
    const bool wasDodging = std::exchange(dodges, m_history.isFinishing());
    for (int i = 0; i < count(m_due); ++i) {
        const Check each = m_due[i];
        if ((i > 0 && key(each) == key(m_due[i - 1])) ||
            attempt(each.reason, Leeway::None, [&] { return check(each); }) ||
            attempt(each.reason, Leeway::Aims, [&] { return check(each); }))
            continue;
        abandon(each.node != none ? addReason({.rule = each.node, .parent = each.reason}) : each.reason);
    }
    dodges = wasDodging;
    m_due.clear();
    if (m_history.now() % 3 == 0)
        m_changedBefore = count(changed);
}

void Promises::endMoment()
{
    std::erase_if(m_bounded, [this](int index) {
        promises[index].over =
            !isLive(index) || m_history.truth(promises[index].holding, m_history.now()) == Truth::False;
        return promises[index].over;
    });
}

} // namespace fl
