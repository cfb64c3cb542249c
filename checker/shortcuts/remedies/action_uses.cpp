// A formula needs an action that stands under an even number of negations, and minds one under an odd number.
// Where more finishes can work either way, it does both.

#include "checker/shortcuts/remedies/action_uses.h"

#include "model/logic/assumptions.h"
#include "model/logic/shape.h"

#include <QSet>

namespace fl {

namespace {

/// The instances of a rule come one after another.
void addUser(std::vector<int> &users, int clause)
{
    if (users.empty() || users.back() != clause)
        users.push_back(clause);
}

bool isMonotone(const Formula &node)
{
    const Op op = node.op;
    return leastAmountOf(node) || op == Op::Lately || op == Op::Ago || op == Op::Occurred || op == Op::Not ||
           op == Op::And || op == Op::Until || op == Op::Within;
}

template <typename Visit>
void forEachAction(const Formulas &formulas, FormulaId formula, Visit visit)
{
    const bool isSmall = formulas[formula].isSmall();
    QSet<qint64> seen;
    const auto walk = [&](const auto &self, FormulaId id, bool needs, bool minds) -> void {
        const Formula &node = formulas[id];
        if (!isSmall && !addNew(seen, 4 * qint64{id} + 2 * qint64{needs} + qint64{minds}))
            return;
        if (!isMonotone(node))
            needs = minds = true;
        else if (node.op == Op::Not)
            std::swap(needs, minds);
        if (node.isOfAction())
            visit(node.element, needs, minds, leastAmountOf(node).value_or(0));
        for (const FormulaId operand : node.operands)
            self(self, operand, needs, minds);
    };
    walk(walk, formula, true, false);
}

} // namespace

std::optional<int> leastAmountOf(const Formula &atom)
{
    if (atom.op == Op::Finished)
        return 0;
    if (atom.op == Op::Amount && atom.comparison == Comparison::GreaterEqual)
        return std::max(0, atom.value);
    if (atom.op == Op::Amount && atom.comparison == Comparison::Greater &&
        atom.value < std::numeric_limits<int>::max())
        return std::max(0, atom.value + 1);
    return std::nullopt;
}

ActionUses::ActionUses(const Theory &theory)
    : m_theory(theory), m_formulas(theory.formulas), m_users(theory.regulation->actions.size()),
      m_subjects(theory.clauses.size()), m_contests(m_users.size())
{
    noteBackground();
    for (const RuleInstance &instance : theory.instances) {
        if (instance.precursors > 0)
            continue;
        note(instance.strict, instance.clause);
        if (instance.formula != instance.strict)
            note(instance.formula, instance.clause);
        noteSituation(instance);
    }
}

void ActionUses::noteBackground()
{
    const Background &background = m_theory.background;
    const auto bind = [this](int action, bool = true, bool = true, int = 0) {
        Users &users = m_users[declarationOf(action)];
        users.backgroundNeeds = users.backgroundMinds = true;
    };
    for (int index = 0; index < count(background.actions); ++index) {
        const Action &action = background.actions[index];
        if (action.requirement != Formulas::truth)
            forEachAction(m_formulas, action.requirement, bind);
        if (!action.intervals.empty() || !action.counters.empty())
            bind(index);
        if (action.scope != none || action.requirement != Formulas::truth || action.occurrences ||
            action.outputs > 0 || background.oneAtATime)
            m_users[action.declaration].backgroundMinds = true;
    }
    for (const Counter &counter : background.counters) {
        for (const Effect &effect : counter.effects)
            forEachAction(m_formulas, effect.guard, bind);
    }
    for (const Sequence &sequence : background.sequences)
        std::ranges::for_each(sequence.actions, bind);
    for (const Exclusion &exclusion : background.exclusions)
        forEachAction(m_formulas, exclusion.together, bind);
}

void ActionUses::note(FormulaId formula, int clause)
{
    forEachAction(m_formulas, formula, [&](int action, bool needs, bool minds, int amount) {
        Users &users = m_users[declarationOf(action)];
        if (needs)
            addUser(users.needing, clause);
        if (!minds)
            return;
        addUser(users.minding, clause);
        users.mindedFrom.resize(users.minding.size(), amount);
        users.mindedFrom.back() = std::min(users.mindedFrom.back(), amount);
    });
}

void ActionUses::noteSituation(const RuleInstance &instance)
{
    const auto situate = [&](int action, bool = true, bool = true, int = 0) {
        addUser(m_users[declarationOf(action)].situated, instance.clause);
    };
    for (const Duty &duty : instance.duties)
        forEachAction(m_formulas, duty.trigger, situate);
    if (m_theory.clauses[instance.clause].repaired)
        forEachAction(m_formulas, instance.strict, situate);
    std::ranges::for_each(actionsOfOneCase(m_formulas, instance), situate);
}

ActionUses::Subject ActionUses::subjectIn(int instance) const
{
    Subject subject;
    bool isAlone = true;
    visitParts(m_formulas, m_theory.instances[instance].demandShape, [&](FormulaId part, bool positive) {
        const Formula &node = m_formulas[part];
        if (node.isAct()) {
            isAlone = isAlone && (subject.action == none || subject.action == node.element);
            subject.action = node.element;
            (positive ? subject.demanded : subject.forbidden) = true;
        }
        return node.op != Op::Given && !hidesActs(node);
    });
    return isAlone ? subject : Subject();
}

const ActionUses::Subject &ActionUses::subjectInRule(int clause)
{
    std::optional<Subject> &subject = m_subjects[clause];
    if (!subject) {
        const std::vector<int> &instances = m_theory.clauses[clause].instances;
        subject = instances.empty() ? Subject() : subjectIn(instances[0]);
    }
    return *subject;
}

int ActionUses::subjectOf(int instance) const
{
    return subjectIn(instance).action;
}

int ActionUses::subjectOfRule(int clause)
{
    const int action = subjectInRule(clause).action;
    return action == none ? none : declarationOf(action);
}

std::vector<int> ActionUses::rulesAbout(int declaration)
{
    std::vector<int> rules = m_users[declaration].needing;
    append(rules, m_users[declaration].minding);
    sortUnique(rules);
    std::erase_if(rules, [&](int clause) { return subjectOfRule(clause) != declaration; });
    return rules;
}

const std::vector<int> &ActionUses::contestOver(int declaration)
{
    std::optional<std::vector<int>> &known = m_contests[declaration];
    if (known)
        return *known;
    std::vector<int> rules = rulesAbout(declaration);
    if (std::ranges::none_of(rules, [this](int clause) { return subjectInRule(clause).demanded; }) ||
        std::ranges::none_of(rules, [this](int clause) { return subjectInRule(clause).forbidden; }))
        rules.clear();
    return known.emplace(std::move(rules));
}

} // namespace fl
