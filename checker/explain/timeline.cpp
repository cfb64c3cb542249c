// The evidence is joined with the rest of the regulation's behaviour, so that what is shown is whole.

#include "checker/explain/timeline.h"

#include "checker/explain/rule_states.h"
#include "checker/explain/wording.h"
#include "model/behaviour/joining.h"
#include "model/behaviour/replay.h"
#include "model/prose/citation.h"
#include "model/prose/phrases.h"
#include "model/prose/times.h"
#include "model/tr.h"

#include <set>

namespace fl {
namespace {

/// Picks the rows of a timeline: what the goal and the rules concerned read, and what brings that about.
class Relevance
{
public:
    Relevance(const Theory &theory, Replay &replay) : m_theory(theory), m_replay(replay) {}

    void addFormula(FormulaId formula)
    {
        // A formula about every agent would fill the page with rows in which nothing happens.
        constexpr int mostIdleRows = 12;
        const std::vector<FormulaId> atoms = m_theory.formulas.atomsOf(formula);
        for (const FormulaId id : atoms) {
            const Formula &atom = m_theory.formulas[id];
            if (count(atoms) > mostIdleRows && !moves(atom))
                continue;
            if (atom.op <= Op::Output)
                addAction(atom.element);
            else if (atom.op == Op::Open)
                addInterval(atom.element);
            else if (atom.op == Op::Fact)
                addFact(atom.element);
            else
                addCounter(atom.element);
            if (atom.op == Op::CompareCounter)
                addCounter(atom.value);
        }
    }

    void addFact(int index)
    {
        if (index != m_theory.background.willing())
            m_facts.insert(index);
    }

    void addAction(int index)
    {
        if (!m_actions.insert(index).second || !moves(index))
            return;
        const Action &action = m_theory.background.actions[index];
        addInterval(action.scope);
        m_pending.push_back(action.requirement);
    }

    /// The instances of these rules that come into play. A rule with none is shown for an agent
    /// whom the others concern, or else for one who does something.
    std::vector<int> instancesOf(const std::vector<int> &clauses)
    {
        constexpr int mostForOneRule = 4;
        std::vector<std::vector<int>> chosen(clauses.size());
        std::vector<Cast> casts;
        for (int i = 0; i < count(clauses); ++i) {
            for (const int index : m_theory.clauses[clauses[i]].instances) {
                if (count(chosen[i]) < mostForOneRule && isInPlay(index)) {
                    chosen[i].push_back(index);
                    append(casts, m_theory.instances[index].casts);
                }
            }
        }
        const auto interest = [&](int index) {
            return 2 * int(contains(casts, m_theory.instances[index].casts[0])) + int(readsWhatMoves(index));
        };
        std::vector<int> instances;
        for (int i = 0; i < count(clauses); ++i) {
            const std::vector<int> &all = m_theory.clauses[clauses[i]].instances;
            if (chosen[i].empty() && !all.empty())
                instances.push_back(*std::max_element(
                    all.begin(), all.end(), [&](int a, int b) { return interest(a) < interest(b); }));
            append(instances, chosen[i]);
        }
        return instances;
    }

    /// `withEffects` adds what the actions move, though nothing reads it.
    void fill(Timeline &timeline, bool withEffects)
    {
        while (!m_pending.empty()) {
            const FormulaId formula = m_pending.back();
            m_pending.pop_back();
            addFormula(formula);
        }
        for (const int action : std::set(m_actions)) {
            if (!withEffects || !moves(action))
                continue;
            // An impersonal action may drive every agent's copy, and then only the copies read are shown.
            const Action &moving = m_theory.background.actions[action];
            if (moving.intervals.size() + moving.counters.size() > 3)
                continue;
            for (const int interval : moving.intervals)
                addInterval(interval);
            for (const int counter : moving.counters)
                addCounter(counter);
        }
        timeline.actions.assign(m_actions.begin(), m_actions.end());
        std::stable_sort(timeline.actions.begin(), timeline.actions.end(),
                         [this](int a, int b) { return firstMove(a) < firstMove(b); });
        timeline.intervals.assign(m_intervals.begin(), m_intervals.end());
        timeline.counters.assign(m_counters.begin(), m_counters.end());
        timeline.facts.assign(m_facts.begin(), m_facts.end());
    }

private:
    bool moves(int action) const { return m_replay.behaviour().tracks.contains(action); }

    bool moves(const Formula &atom) const
    {
        if (atom.op <= Op::Output)
            return moves(atom.element);
        if (atom.op == Op::Fact)
            return m_replay.behaviour().facts.contains(atom.element);
        const std::vector<int> &moved =
            atom.op == Op::Open ? m_replay.movedIntervals() : m_replay.movedCounters();
        return std::binary_search(moved.begin(), moved.end(), atom.element);
    }

    bool readsWhatMoves(int instance) const
    {
        const std::vector<FormulaId> atoms = m_theory.formulas.atomsOf(m_theory.instances[instance].formula);
        return std::any_of(atoms.begin(), atoms.end(),
                           [this](FormulaId atom) { return moves(m_theory.formulas[atom]); });
    }

    bool isInPlay(int instance)
    {
        return readsWhatMoves(instance) &&
               std::ranges::any_of(ruleStates(m_theory, m_replay, instance), [](const RuleState &state) {
                   return state.kept || state.broken || state.repaired;
               });
    }

    int firstMove(int action) const
    {
        int moment = 0;
        while (moment < m_replay.behaviour().length && m_replay.phase(action, moment) != Phase::JustHappened)
            ++moment;
        return moment;
    }

    void addMoving(const std::vector<int> &actions)
    {
        for (const int action : actions) {
            if (moves(action))
                addAction(action);
        }
    }

    void addInterval(int index)
    {
        if (index == none || !m_intervals.insert(index).second)
            return;
        const Interval &interval = m_theory.background.intervals[index];
        addMoving(interval.openers);
        addMoving(interval.closers);
        addInterval(interval.scope);
    }

    void addCounter(int index)
    {
        if (!m_counters.insert(index).second)
            return;
        for (const Effect &effect : m_theory.background.counters[index].effects)
            addMoving({effect.action});
    }

    const Theory &m_theory;
    Replay &m_replay;
    std::set<int> m_actions;
    std::set<int> m_intervals;
    std::set<int> m_counters;
    std::set<int> m_facts;
    std::vector<FormulaId> m_pending;
};

QString withOwner(const Theory &theory, SymbolKind kind, const Element &element)
{
    const QString words = wordsOf(*theory.regulation, kind, element.declaration);
    return element.agent == none
               ? words
               : QStringLiteral("%1 (%2)").arg(words, Phrases(*theory.regulation).agent(element.agent));
}

} // namespace

Timeline makeTimeline(const Theory &theory, const Evidence &evidence)
{
    const Behaviour &own = *evidence.behaviour;
    std::vector<const Behaviour *> parts{&own};
    for (const std::shared_ptr<const Behaviour> &other : *evidence.elsewhere)
        parts.push_back(other.get());
    Replay whole(theory, sideBySide(parts).value_or(own));
    // The parts are independent, so each stands on its own if their loops have no handy common length.
    Replay replay = whole.isValid() ? std::move(whole) : Replay(theory, own);

    Timeline timeline{captionOf(theory, evidence), replay.behaviour()};
    Relevance relevance(theory, replay);
    relevance.addFormula(evidence.goal);
    timeline.instances = relevance.instancesOf(evidence.concerned);
    for (const int instance : timeline.instances) {
        relevance.addFormula(theory.instances[instance].strict);
        relevance.addFormula(theory.instances[instance].formula);
    }
    // What happens once was needed on the way. What repeats for ever, unread, is only the calendar.
    const bool showsAll = evidence.shows == Evidence::Shows::LegalBehaviour && evidence.concerned.empty();
    for (const auto &[action, track] : (showsAll ? replay.behaviour() : own).tracks) {
        if (showsAll || std::find(track.phases.begin() + own.loopStart, track.phases.end(),
                                  Phase::JustHappened) == track.phases.end())
            relevance.addAction(action);
    }
    for (const auto &[fact, values] : own.facts)
        relevance.addFact(fact);
    relevance.fill(timeline, evidence.shows == Evidence::Shows::LegalBehaviour);
    timeline.bars = evidence.bars;
    timeline.behaviour =
        Replay(theory, withDeadlines(theory, timeline.behaviour, timeline.instances)).behaviour();
    return timeline;
}

QString actionLabel(const Theory &theory, int action)
{
    return withOwner(theory, SymbolKind::Action, theory.background.actions[action]);
}

QString intervalLabel(const Theory &theory, int interval)
{
    return withOwner(theory, SymbolKind::Interval, theory.background.intervals[interval]);
}

QString counterLabel(const Theory &theory, int counter)
{
    return withOwner(theory, SymbolKind::Counter, theory.background.counters[counter]);
}

QString factValueName(const Theory &theory, int fact, int value)
{
    const FactDecl &declared = theory.factDeclaration(fact);
    if (declared.kind == FactKind::YesOrNo)
        return value != 0 ? Tr::tr("yes") : Tr::tr("no");
    return declared.kind == FactKind::Scale ? wordsOf(declared.values[value])
                                            : readNumber(Decimal{value, declared.places});
}

} // namespace fl
