// Builds the plan in four passes: collect the conditions to test, name the long expressions, place each test
// as early as it can go, and reset the values that nothing reads any more.

#include "checker/backends/printing/step_plan.h"

#include "checker/backends/printing/system_shape.h"
#include "checker/backends/printing/term_text.h"

namespace fl {
namespace {

struct Test {
    TermId term = none;
    int rule = none;
};

/// Plans one passage: to the first moment, or from one moment to the next.
class Planner
{
public:
    Planner(const TransitionSystem &system, StepPlan &plan, bool isFirst)
        : m_system(system), m_plan(plan), m_pool(plan.terms), m_isFirst(isFirst), m_ofStep(imported(0)),
          m_ofArrival(imported(plan.variables))
    {
    }

    PlanPassage plan(bool keepsMoment)
    {
        // Tests that read nothing new need a stage too, and a system may have no variables.
        m_passage.stages.push_back({none, {{TermPool::truth, TermPool::falsity}}});
        for (const int variable : choosingOrder(m_system))
            m_passage.stages.push_back(stageOf(variable));
        for (const TermId term : fairnessOrder(m_system))
            m_passage.fairness.push_back(m_ofArrival[term]);
        if (m_passage.fairness.empty())
            m_passage.fairness.push_back(TermPool::truth);

        collectTests();
        forbidNeedlessPromises();
        nameLongTerms();
        placeTests();
        forget(keepsMoment);
        return m_passage;
    }

private:
    /// The system's terms over slots, with the values of now read from `nowOffset` on.
    std::vector<TermId> imported(int nowOffset)
    {
        std::vector<TermId> ids;
        for (Term term : m_system.terms) {
            if (term.op == TermOp::Now || term.op == TermOp::Next)
                term = {TermOp::Now, term.value + (term.op == TermOp::Now ? nowOffset : m_plan.variables)};
            for (TermId &operand : term.operands)
                operand = ids[operand];
            ids.push_back(m_pool.add(std::move(term)));
        }
        return ids;
    }

    std::vector<int> slotsOf(const std::vector<TermId> &roots) const
    {
        return readsOf(m_pool.terms(), roots).now;
    }

    Stage stageOf(int index)
    {
        const Variable &variable = m_system.variables[index];
        Stage stage{m_plan.nextSlot(index)};
        if (m_isFirst) {
            for (int value = variable.initialMinimum; value <= variable.initialMaximum; ++value)
                stage.moves.push_back({TermPool::truth, m_pool.number(value)});
        } else {
            for (const Move &move : variable.moves)
                stage.moves.push_back({m_ofStep[move.guard], m_ofStep[move.value]});
        }
        const auto isFree = [](const Move &move) { return move.guard == TermPool::truth; };
        if (variable.role != VariableRole::Promise)
            stage.branches =
                std::max<int>(variable.role == VariableRole::Phase && stage.moves.size() > 1 ? 2 : 1,
                              std::count_if(stage.moves.begin(), stage.moves.end(), isFree));
        return stage;
    }

    void collectTests()
    {
        for (const Condition &condition : m_system.conditions) {
            if (condition.when != When::Always &&
                condition.when != (m_isFirst ? When::Initially : When::EveryStep))
                continue;
            const std::vector<TermId> &terms = condition.when == When::EveryStep ? m_ofStep : m_ofArrival;
            for (const TermId conjunct : m_pool.conjunctsOf(terms[condition.term]))
                m_tests.push_back({conjunct, condition.group});
        }
    }

    /// Each promise made for no reason would double the states. Taking back one that only binds, where
    /// every test still passes, turns a run into a run, so some run has no such promise if any exists.
    void forbidNeedlessPromises()
    {
        std::vector<std::vector<TermId>> readers(m_plan.nextSlot(m_plan.variables));
        for (const Test &test : m_tests) {
            for (const int slot : slotsOf({test.term}))
                readers[slot].push_back(test.term);
        }
        const std::vector<bool> binding = bindingPromises(m_system);
        for (int variable = 0; variable < m_plan.variables; ++variable) {
            if (!binding[variable])
                continue;
            const int slot = m_plan.nextSlot(variable);
            const TermId needless = m_pool.substituted(m_pool.all(readers[slot]), slot, m_pool.number(0));
            m_tests.push_back({m_pool.negation(m_pool.all({m_pool.has(slot, 1), needless}))});
        }
    }

    /// The last stage that gives a value to a slot that `term` reads.
    int stageFor(TermId term, const std::unordered_map<int, int> &stageOfSlot) const
    {
        int last = 0;
        for (const int slot : slotsOf({term})) {
            if (const auto found = stageOfSlot.find(slot); found != stageOfSlot.end())
                last = std::max(last, found->second);
        }
        return last;
    }

    std::unordered_map<int, int> stagesOfSlots() const
    {
        std::unordered_map<int, int> stages;
        for (int i = 0; i < count(m_passage.stages); ++i)
            stages[m_passage.stages[i].slot] = i;
        return stages;
    }

    std::vector<TermId *> truthRoots()
    {
        std::vector<TermId *> roots;
        for (Stage &stage : m_passage.stages) {
            for (Move &move : stage.moves)
                roots.push_back(&move.guard);
        }
        for (Test &test : m_tests)
            roots.push_back(&test.term);
        for (TermId &term : m_passage.fairness)
            roots.push_back(&term);
        return roots;
    }

    /// A long term gets a slot, and a stage right behind the last one that it reads.
    void nameLongTerms()
    {
        const std::vector<TermId *> roots = truthRoots();
        std::vector<TermId> rootTerms(roots.size());
        std::transform(roots.begin(), roots.end(), rootTerms.begin(),
                       [](const TermId *root) { return *root; });
        const std::vector<TermId> named = termsToName(m_pool.terms(), rootTerms);
        if (named.empty())
            return;

        std::unordered_map<int, int> stageOfSlot = stagesOfSlots();
        std::vector<std::vector<Stage>> behind(m_passage.stages.size());
        std::vector<TermId> renamed(m_pool.terms().size());
        int slot = m_plan.nextSlot(m_plan.variables);
        for (TermId id = 0; id < count(renamed); ++id) {
            Term term = m_pool[id];
            for (TermId &operand : term.operands)
                operand = renamed[operand];
            const TermId body = renamed[id] = m_pool.add(std::move(term));
            if (!std::binary_search(named.begin(), named.end(), id))
                continue;
            const int stage = stageFor(body, stageOfSlot);
            stageOfSlot[slot] = stage;
            behind[stage].push_back(
                {slot, {{body, m_pool.number(1)}, {m_pool.negation(body), m_pool.number(0)}}});
            renamed[id] = m_pool.has(slot++, 1);
        }
        m_plan.slotCount = std::max(m_plan.slotCount, slot);
        for (TermId *root : roots)
            *root = renamed[*root];

        std::vector<Stage> stages;
        for (int i = 0; i < count(behind); ++i) {
            stages.push_back(m_passage.stages[i]);
            append(stages, behind[i]);
        }
        m_passage.stages = std::move(stages);
    }

    /// Tests become part of the guards, so that no state is made only to be thrown away.
    void placeTests()
    {
        const std::unordered_map<int, int> stageOfSlot = stagesOfSlots();
        std::vector<std::vector<TermId>> tests(m_passage.stages.size());
        for (const Test &test : m_tests) {
            const int stage = stageFor(test.term, stageOfSlot);
            tests[stage].push_back(test.term);
            if (test.rule != none)
                m_passage.stages[stage].rules.push_back(test.rule);
        }
        for (int i = 0; i < count(tests); ++i) {
            Stage &stage = m_passage.stages[i];
            const TermId passes = m_pool.all(tests[i]);
            for (Move &move : stage.moves) {
                move.guard = m_pool.all(
                    {move.guard,
                     stage.slot == none ? passes : m_pool.substituted(passes, stage.slot, move.value)});
            }
            std::erase_if(stage.moves, [](const Move &move) { return move.guard == TermPool::falsity; });
            sortUnique(stage.rules);
        }
        const std::vector<Move> &opening = m_passage.stages[0].moves;
        if (!opening.empty() && opening[0].guard == TermPool::truth)
            m_passage.stages.erase(m_passage.stages.begin());
    }

    void forget(bool keepsMoment)
    {
        const int arrival = count(m_passage.stages);
        std::map<int, int> lastUse;
        for (int variable = 0; variable < m_plan.variables && arrival > 0; ++variable)
            lastUse[variable] = 0;
        for (int i = 0; i < arrival; ++i) {
            std::vector<TermId> roots;
            for (const Move &move : m_passage.stages[i].moves)
                append(roots, {move.guard, move.value});
            for (const int slot : slotsOf(roots))
                lastUse[slot] = i;
            lastUse[m_passage.stages[i].slot] = i;
        }
        for (const int slot : slotsOf(m_passage.fairness))
            lastUse[slot] = arrival;

        const TermId zero = m_pool.number(0);
        for (int variable = 0; variable < m_plan.variables; ++variable) {
            m_passage.arrival.push_back({variable, m_pool.variable(m_plan.nextSlot(variable))});
            m_passage.arrival.push_back({m_plan.nextSlot(variable), zero});
        }
        for (const auto &[slot, stage] : lastUse) {
            const bool isTruthValue = slot >= m_plan.nextSlot(m_plan.variables);
            const bool isOld = slot != none && slot < m_plan.variables && !keepsMoment && !m_isFirst;
            if (stage < arrival && (isTruthValue || isOld))
                m_passage.stages[stage].forgotten.push_back(slot);
            else if (isTruthValue)
                m_passage.arrival.push_back({slot, zero});
        }
    }

    const TransitionSystem &m_system;
    StepPlan &m_plan;
    TermPool &m_pool;
    bool m_isFirst;
    /// For each term of the system: as it reads a step, and as it reads the moment being made.
    std::vector<TermId> m_ofStep;
    std::vector<TermId> m_ofArrival;
    std::vector<Test> m_tests;
    PlanPassage m_passage;
};

} // namespace

StepPlan planSteps(const TransitionSystem &system, bool keepsMoment)
{
    StepPlan plan;
    plan.variables = count(system.variables);
    plan.slotCount = 2 * plan.variables;
    plan.first = Planner(system, plan, true).plan(keepsMoment);
    plan.step = Planner(system, plan, false).plan(keepsMoment);
    return plan;
}

} // namespace fl
