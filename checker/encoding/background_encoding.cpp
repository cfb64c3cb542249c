// Encodes how actions, intervals, counters and the other declarations may move, with one function for each.
// Only what something reads gets a variable.

#include "checker/encoding/background_encoding.h"

#include <QSet>

namespace fl {
namespace {

using Role = VariableRole;

class BackgroundEncoding
{
public:
    BackgroundEncoding(const Problem &problem, StateVariables &state)
        : m_problem(problem), m_state(state), m_terms(state.terms()), m_background(state.theory().background)
    {
    }

    void run()
    {
        findWhatIsRead();
        for (const int index : m_problem.facts)
            fact(index);
        declare();
        for (const int index : m_problem.actions)
            action(index);
        for (const int index : m_problem.intervals)
            interval(index);
        for (const int index : m_problem.counters)
            counter(index);
        for (const int index : m_problem.sequences)
            sequence(m_background.sequences[index]);
        for (const int index : m_problem.exclusions)
            m_state.require(When::Always,
                            m_terms.negation(m_state.holdsNow(m_background.exclusions[index].together)));
        if (m_background.oneAtATime)
            oneAtATime();
    }

private:
    /// An output, an `occurred`, an amount or a fact that nothing reads needs no variable.
    void findWhatIsRead()
    {
        std::vector<FormulaId> pending = m_problem.rules;
        pending.push_back(m_problem.goal);
        append(pending, m_problem.observed);
        append(pending, m_problem.claims);
        for (const int index : m_problem.actions)
            pending.push_back(m_background.actions[index].requirement);
        for (const int index : m_problem.counters) {
            for (const Effect &effect : m_background.counters[index].effects)
                pending.push_back(effect.guard);
        }
        for (const int index : m_problem.facts)
            pending.push_back(m_background.facts[index].length);
        for (const int index : m_problem.exclusions)
            pending.push_back(m_background.exclusions[index].together);
        for (const int index : m_problem.sequences)
            m_occurredRead.unite(
                {m_background.sequences[index].actions.begin(), m_background.sequences[index].actions.end()});

        QSet<FormulaId> seen;
        while (!pending.empty()) {
            const Formula &formula = m_state.theory().formulas[pending.back()];
            pending.pop_back();
            if (formula.op == Op::Occurred)
                m_occurredRead.insert(formula.element);
            if (formula.op == Op::Output)
                m_outputRead.insert(formula.element);
            if (formula.op == Op::Amount || formula.op == Op::Fact)
                addCuts(formula, (formula.op == Op::Fact ? m_factCuts : m_amountCuts)[formula.element]);
            for (const FormulaId operand : formula.operands) {
                if (!seen.contains(operand))
                    pending.push_back(*seen.insert(operand));
            }
        }
    }

    /// The numbers at which the comparison can change its truth.
    static void addCuts(const Formula &atom, std::vector<int> &cuts)
    {
        if (atom.comparison != Comparison::LessEqual && atom.comparison != Comparison::Greater)
            cuts.push_back(atom.value);
        if (atom.comparison != Comparison::Less && atom.comparison != Comparison::GreaterEqual)
            cuts.push_back(atom.value + 1);
    }

    static std::vector<int> stretchesOf(std::vector<int> cuts, int minimum, int maximum)
    {
        std::erase_if(cuts, [=](int cut) { return cut < minimum || cut > maximum; });
        cuts.push_back(minimum);
        sortUnique(cuts);
        return cuts;
    }

    void fact(int index)
    {
        if (!m_factCuts.contains(index))
            return;
        const Fact &fact = m_background.facts[index];
        const std::vector<int> stretches = stretchesOf(m_factCuts[index], fact.minimum, fact.maximum);
        const int variable = m_state.addChoice(Role::Fact, index, stretches, true);
        if (fact.fixed)
            m_state.addMove(variable, Terms::yes, m_terms.now(variable));
        for (int value = 0; !fact.fixed && value < count(stretches); ++value)
            m_state.addMove(variable, Terms::yes, m_terms.number(value));
    }

    void amount(int action)
    {
        const std::vector<int> stretches = stretchesOf(m_amountCuts[action], 0, INT_MAX);
        const int variable = m_state.addChoice(Role::Amount, action, stretches, false);
        for (int value = 0; value < count(stretches); ++value)
            m_state.addMove(variable, value == 0 ? Terms::yes : finishes(action), m_terms.number(value));
    }

    /// An interval or a counter comes right after the last of its actions, which keeps what belongs
    /// together close, and lets its moves read theirs.
    void declare()
    {
        QHash<int, int> place;
        for (int i = 0; i < count(m_problem.actions); ++i)
            place.insert(m_problem.actions[i], i + 1);
        std::vector<std::vector<std::pair<Role, int>>> after(m_problem.actions.size() + 1);
        for (const int index : m_problem.intervals) {
            int last = 0;
            for (const std::vector<int> *end :
                 {&m_background.intervals[index].openers, &m_background.intervals[index].closers}) {
                for (const int action : *end)
                    last = std::max(last, place.value(action));
            }
            after[last].emplace_back(Role::Open, index);
        }
        for (const int index : m_problem.counters) {
            int last = 0;
            for (const Effect &effect : m_background.counters[index].effects)
                last = std::max(last, place.value(effect.action));
            after[last].emplace_back(Role::Value, index);
        }
        for (int i = 0; i < count(after); ++i) {
            if (i > 0)
                declareAction(m_problem.actions[i - 1]);
            for (const auto &[role, index] : after[i]) {
                if (role == Role::Open) {
                    const Interval &interval = m_background.intervals[index];
                    m_state.add(Role::Open, index, 0, 1, int(interval.openAtStart),
                                int(interval.openAtStart));
                    declareTally(Role::Openings, index, interval.occurrences);
                } else {
                    const Counter &counter = m_background.counters[index];
                    m_state.add(Role::Value, index, counter.minimum, counter.maximum, counter.initial,
                                counter.initial);
                }
            }
        }
    }

    void declareAction(int index)
    {
        const Action &action = m_background.actions[index];
        m_state.add(Role::Phase, index, 0, 2, 0, 0);
        if (m_outputRead.contains(index)) {
            const bool set = m_background.outputsStartSet;
            m_state.add(Role::Output, index, 0, action.outputs, int(set), set ? action.outputs : 0);
        }
        if (m_amountCuts.contains(index))
            amount(index);
        if (m_occurredRead.contains(index))
            m_state.add(Role::Occurred, index, 0, 1, 0, 0);
        declareTally(Role::Starts, index, action.occurrences);
    }

    void declareTally(Role role, int index, const std::optional<int> &limit)
    {
        if (limit)
            m_state.add(role, index, 0, *limit, 0, 0);
    }

    TermId phase(Phase value) { return m_terms.number(static_cast<int>(value)); }
    TermId finishes(int action) { return m_terms.shifted(m_state.isIn(action, Phase::JustHappened)); }

    TermId starts(int action)
    {
        return m_terms.all({m_state.isIn(action, Phase::NotHappening),
                            m_terms.shifted(m_state.isIn(action, Phase::Happening))});
    }

    bool isPresent(int action) const { return m_state.find(Role::Phase, action) != none; }

    template <typename Make>
    std::vector<TermId> each(const std::vector<int> &actions, Make make)
    {
        std::vector<TermId> terms;
        terms.reserve(actions.size());
        for (const int action : actions) {
            if (isPresent(action))
                terms.push_back(make(action));
        }
        return terms;
    }

    /// Counts `event` up to `limit`; one more leaves the tally no move.
    void tally(int variable, TermId event, int limit)
    {
        const TermId now = m_terms.now(variable);
        m_state.addMove(variable, m_terms.negation(event), now);
        if (limit > 0)
            m_state.addMove(variable, m_terms.all({event, m_terms.less(now, m_terms.number(limit))}),
                            m_terms.plus(now, 1));
    }

    void action(int index)
    {
        const Action &action = m_background.actions[index];
        const int variable = m_state.find(Role::Phase, index);
        const TermId idle = m_state.isIn(index, Phase::NotHappening);
        const TermId happening = m_state.isIn(index, Phase::Happening);
        const TermId required = m_state.holdsNow(action.requirement);
        m_state.addMove(variable, m_terms.negation(happening), phase(Phase::NotHappening));
        m_state.addMove(variable, m_terms.any({happening, m_terms.all({idle, required})}),
                        phase(Phase::Happening));
        m_state.addMove(variable, m_terms.all({happening, required}), phase(Phase::JustHappened));

        if (action.scope != none)
            m_state.require(When::Always, m_terms.implies(happening, m_state.isOpen(action.scope)));
        if (const int output = m_state.find(Role::Output, index); output != none) {
            const TermId kept = m_terms.negation(finishes(index));
            m_state.addMove(output, kept, m_terms.now(output));
            for (int value = 1; value <= action.outputs; ++value)
                m_state.addMove(output, m_terms.negation(kept), m_terms.number(value));
        }
        if (const int occurred = m_state.find(Role::Occurred, index); occurred != none)
            m_state.follow(occurred, m_terms.any({m_state.occurred(index), finishes(index)}));
        if (action.occurrences)
            tally(m_state.find(Role::Starts, index), starts(index), *action.occurrences);
    }

    void interval(int index)
    {
        const Interval &interval = m_background.intervals[index];
        const TermId open = m_state.isOpen(index);
        const TermId closed = m_terms.negation(open);
        const auto finishing = [this](int action) { return finishes(action); };
        const TermId opens = m_terms.all({closed, m_terms.any(each(interval.openers, finishing))});
        const TermId stays =
            m_terms.all({open, m_terms.negation(m_terms.any(each(interval.closers, finishing)))});
        m_state.follow(m_state.find(Role::Open, index), m_terms.any({opens, stays}));

        for (const std::vector<int> *end : {&interval.openers, &interval.closers}) {
            for (const TermId start : each(*end, [this](int action) { return starts(action); }))
                m_state.require(When::EveryStep,
                                m_terms.implies(start, end == &interval.openers ? closed : open));
            m_state.require(When::Always, m_terms.atMostOne(each(*end, [this](int action) {
                return m_state.isIn(action, Phase::Happening);
            })));
        }
        const TermId scopeOpen = interval.scope == none ? Terms::yes : m_state.isOpen(interval.scope);
        m_state.require(When::Always, m_terms.implies(open, scopeOpen));
        if (interval.repeatedly) {
            m_state.require(When::InfinitelyOften, closed);
            m_state.require(When::InfinitelyOften, m_terms.implies(scopeOpen, open));
        }
        if (interval.occurrences)
            tally(m_state.find(Role::Openings, index), opens, *interval.occurrences);
    }

    /// The values from which adding `amount` stays within the range.
    TermId hasRoom(const Counter &counter, TermId value, int amount)
    {
        if (std::abs(amount) > counter.maximum - counter.minimum)
            return Terms::no;
        if (amount == 0)
            return Terms::yes;
        return m_terms.negation(amount > 0 ? m_terms.less(m_terms.number(counter.maximum - amount), value)
                                           : m_terms.less(value, m_terms.number(counter.minimum - amount)));
    }

    void counter(int index)
    {
        const Counter &counter = m_background.counters[index];
        const int variable = m_state.find(Role::Value, index);
        const TermId value = m_terms.now(variable);
        std::map<std::pair<bool, int>, std::vector<TermId>> causes;
        QHash<int, TermId> overridden;
        std::vector<int> actions;
        for (auto effect = counter.effects.rbegin(); effect != counter.effects.rend(); ++effect) {
            if (!isPresent(effect->action))
                continue;
            const TermId guard = m_state.holdsNow(effect->guard);
            if (!overridden.contains(effect->action))
                actions.push_back(effect->action);
            const TermId later = overridden.value(effect->action, Terms::no);
            causes[{effect->sets, effect->amount}].push_back(
                m_terms.all({finishes(effect->action), guard, m_terms.negation(later)}));
            overridden.insert(effect->action, m_terms.any({later, guard}));
            if (!effect->sets && (effect->amount > 0 ? counter.maximumImpedes : counter.minimumImpedes))
                m_state.require(When::EveryStep, m_terms.implies(starts(effect->action),
                                                                 hasRoom(counter, value, effect->amount)));
        }
        m_state.require(When::Always, m_terms.atMostOne(each(actions, [this](int action) {
            return m_state.isIn(action, Phase::JustHappened);
        })));

        std::vector<TermId> changes;
        for (const auto &[change, cause] : causes) {
            const auto [sets, amount] = change;
            changes.push_back(m_terms.any(cause));
            const TermId room = sets ? Terms::no : hasRoom(counter, value, amount);
            if (room != Terms::no)
                m_state.addMove(variable, m_terms.all({changes.back(), room}), m_terms.plus(value, amount));
            const TermId stopped = m_terms.all({changes.back(), m_terms.negation(room)});
            m_state.addMove(variable, stopped,
                            m_terms.number(sets         ? amount
                                           : amount > 0 ? counter.maximum
                                                        : counter.minimum));
        }
        m_state.addMove(variable, m_terms.negation(m_terms.any(changes)), value);
    }

    void sequence(const Sequence &sequence)
    {
        TermId due = Terms::yes;
        for (const int action : sequence.actions) {
            const TermId occurred = m_state.occurred(action);
            const TermId mayStart = m_terms.all({due, m_terms.negation(occurred)});
            m_state.require(When::EveryStep, m_terms.implies(starts(action), mayStart));
            due = occurred;
        }
        m_state.require(When::InfinitelyOften, due);
    }

    void oneAtATime()
    {
        const auto moves = [this](int action) {
            const int variable = m_state.find(Role::Phase, action);
            const TermId now = m_terms.now(variable);
            return m_terms.negation(m_terms.equal(now, m_terms.next(variable)));
        };
        m_state.require(When::EveryStep, m_terms.atMostOne(each(m_problem.actions, moves)));
    }

    const Problem &m_problem;
    StateVariables &m_state;
    Terms &m_terms;
    const Background &m_background;
    QSet<int> m_occurredRead;
    QSet<int> m_outputRead;
    QHash<int, std::vector<int>> m_amountCuts;
    QHash<int, std::vector<int>> m_factCuts;
};

} // namespace

void encodeBackground(const Problem &problem, StateVariables &state)
{
    BackgroundEncoding(problem, state).run();
}

} // namespace fl
