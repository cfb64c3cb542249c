// One ending leads. The others are searched for again with its first events required: at first all those
// before it breaks its rule, and then fewer and fewer. They may put moments with no event in between.

#include "checker/checks/stories/forking.h"

#include "checker/explain/rule_states.h"

#include <set>

namespace fl {

namespace {

class Forker
{
public:
    Forker(StorySearch &search, const Evidence &leading)
        : m_search(search), m_theory(search.theory()), m_formulas(m_theory.formulas), m_leading(leading),
          m_replay(m_theory,
                   withDeadlines(m_theory, *leading.behaviour, m_theory.clauses[leading.clause].instances)),
          m_times(m_replay.behaviour().times()), m_breach(firstBreach(m_replay, leading.clause))
    {
        pinWhatMovesIn(m_replay.behaviour());
        for (int moment = 0; moment < m_breach; ++moment) {
            if (isEvent(moment))
                m_events.push_back(moment);
        }
    }

    /// The first keeps what catches the person at the moment of the breach. Each later one has an event less.
    int forks() const { return count(m_events) + (m_breach == none ? 0 : 1); }

    std::optional<Evidence> follow(const Evidence &ending, int fork)
    {
        constexpr int mostRounds = 4;
        Evidence wanted = ending;
        // It sets the depth of the search.
        wanted.behaviour =
            ending.behaviour->length > m_leading.behaviour->length ? ending.behaviour : m_leading.behaviour;
        pinWhatMovesIn(*ending.behaviour);
        for (int round = 0; round < mostRounds; ++round) {
            wanted.beginning = beginning(fork);
            const std::optional<Evidence> found = m_search.find(wanted);
            if (!found)
                break;
            Evidence tidy = m_search.tidied(*found);
            if (!pinWhatMovesIn(*tidy.behaviour) ||
                Replay(m_theory, *tidy.behaviour).satisfies(beginning(fork)))
                return tidy;
        }
        return std::nullopt;
    }

private:
    bool pinWhatMovesIn(const Behaviour &behaviour)
    {
        const std::size_t before = m_actions.size() + m_facts.size();
        for (const auto &[action, track] : behaviour.tracks)
            m_actions.insert(action);
        for (const auto &[fact, values] : behaviour.facts)
            m_facts.insert(fact);
        m_facts.erase(m_theory.background.willing());
        return m_actions.size() + m_facts.size() > before;
    }

    bool isEvent(int moment) const
    {
        return moment == 0 || !m_replay.behaviour().isQuiet(moment) ||
               std::ranges::any_of(m_facts, [&](int fact) {
                   return m_replay.fact(fact, moment) != m_replay.fact(fact, moment - 1);
               });
    }

    FormulaId factsAt(int moment)
    {
        std::vector<FormulaId> parts;
        for (const int fact : m_facts)
            parts.push_back(m_theory.factIs(fact, m_replay.fact(fact, moment)));
        return m_formulas.all(parts);
    }

    FormulaId actsAt(int moment)
    {
        std::vector<FormulaId> parts;
        for (const int index : m_actions) {
            const Action &action = m_theory.background.actions[index];
            if (m_replay.phase(index, moment) != Phase::JustHappened) {
                parts.push_back(m_formulas.negation(m_theory.finished(index)));
                continue;
            }
            parts.push_back(action.hasAmount ? m_formulas.atom(Op::Amount, index, action.name,
                                                               m_replay.amount(index, moment))
                                             : m_theory.finished(index));
            if (const int output = m_replay.output(index, moment); output != none)
                parts.push_back(m_formulas.atom(Op::Output, index, action.name, output));
        }
        return m_formulas.all(parts);
    }

    /// The duties that are there at the breach, in the same circumstances.
    FormulaId caught()
    {
        std::vector<FormulaId> parts;
        for (const int clause : m_leading.concerned) {
            for (const int instance : m_theory.clauses[clause].instances) {
                for (const Duty &duty : m_theory.instances[instance].duties) {
                    if (duty.trigger != Formulas::truth && m_replay.signal(duty.trigger)[m_breach])
                        parts.push_back(duty.trigger);
                }
            }
        }
        if (parts.empty() || !isEvent(m_breach))
            return Formulas::truth;
        append(parts, {factsAt(m_breach), m_theory.timeIs(m_times[m_breach])});
        return m_formulas.all(parts);
    }

    FormulaId beginning(int fork)
    {
        FormulaId rest = fork == 0 ? caught() : Formulas::truth;
        for (int i = count(m_events) - std::max(1, fork); i >= 0; --i) {
            const int moment = m_events[i];
            const FormulaId quiet = m_formulas.all({actsAt(0), factsAt(moment)});
            rest = m_formulas.all(
                {actsAt(moment), factsAt(moment), m_theory.timeIs(m_times[moment]),
                 rest == Formulas::truth ? rest : m_formulas.next(m_formulas.until(quiet, rest))});
        }
        return rest;
    }

    StorySearch &m_search;
    Theory &m_theory;
    Formulas &m_formulas;
    const Evidence &m_leading;
    Replay m_replay;
    std::vector<Grains> m_times;
    int m_breach;
    /// The first moment, and those before the breach at which something happens.
    std::vector<int> m_events;
    std::set<int> m_actions;
    std::set<int> m_facts;
};

} // namespace

std::optional<std::vector<Evidence>> forkFrom(StorySearch &search, const std::vector<Evidence> &endings,
                                              int leading)
{
    constexpr int mostForks = 6;
    Forker forker(search, endings[leading]);
    for (int fork = 0; fork < std::min(forker.forks(), mostForks); ++fork) {
        std::vector<Evidence> forked;
        for (int i = 0; i < count(endings) && count(forked) == i; ++i) {
            if (std::optional<Evidence> ending = i == leading ? endings[i] : forker.follow(endings[i], fork))
                forked.push_back(std::move(*ending));
        }
        if (forked.size() == endings.size())
            return forked;
    }
    return std::nullopt;
}

} // namespace fl
