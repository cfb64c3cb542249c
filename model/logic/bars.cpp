// Each present demand is rewritten twice: as things are, and supposing that the act is done now. The bar
// holds where the first is true and the second false.

#include "model/logic/bars.h"

#include "model/logic/acts.h"
#include "model/logic/running_duties.h"
#include "model/logic/shape.h"
#include "model/logic/supposition.h"

namespace fl {

namespace {

/// Every other act that the demand asks for is done, and every other that it forbids is not. Occasions
/// stay as they are, but for the effects of what is supposed.
FormulaId atItsBest(Formulas &formulas, FormulaId demand, FormulaId act, Supposition *done)
{
    return formulas.plain(
        rewritten(formulas, demand, [&](FormulaId part, bool positive) -> std::optional<FormulaId> {
            const Formula node = formulas[part];
            if (node.op == Op::Not || node.op == Op::And)
                return std::nullopt;
            if (done != nullptr && (!node.isAct() || node.element == done->action()))
                return done->of(part);
            if (!node.isAct() || part == act)
                return part;
            if (!positive)
                return Formulas::falsity;
            return done == nullptr ? Formulas::truth : formulas.negation(done->excludes(node.element));
        }));
}

/// The actions of `A | B`. None for any other kind of formula.
std::vector<int> alternativesIn(const Formulas &formulas, FormulaId formula)
{
    std::vector<int> actions;
    bool isPlain = true;
    visitParts(formulas, formula, [&](FormulaId part, bool positive) {
        const Formula &node = formulas[part];
        if (node.op == Op::Finished && positive)
            actions.push_back(node.element);
        else
            isPlain = isPlain && (node.op == Op::Not || (node.op == Op::And && !positive));
        return isPlain;
    });
    return isPlain ? actions : std::vector<int>();
}

void addLiftingActions(const Formulas &formulas, FormulaId demand, std::vector<int> &actions)
{
    visitParts(formulas, demand, [&](FormulaId part, bool positive) {
        const Formula &node = formulas[part];
        if (positive && node.op == Op::Occurred)
            actions.push_back(node.element);
        if (positive && (node.op == Op::Ago || node.op == Op::Lately))
            append(actions, alternativesIn(formulas, node.operands[0]));
        return node.op < Op::Until;
    });
}

} // namespace

Bars::Bars(Theory &theory)
    : m_theory(theory), m_formulas(theory.formulas), m_onAction(theory.background.actions.size()),
      m_onInterval(theory.background.intervals.size()), m_onCounter(theory.background.counters.size()),
      m_exclusions(m_onAction.size())
{
    for (const Exclusion &exclusion : theory.background.exclusions) {
        for (const FormulaId atom : m_formulas.atomsOf(exclusion.together)) {
            if (m_formulas[atom].isAct())
                m_exclusions[m_formulas[atom].element].push_back(exclusion.together);
        }
    }
}

void Bars::add(int instance)
{
    if (m_demands.contains(instance))
        return;
    for (const FormulaId demand :
         m_demands[instance] = presentDemands(m_formulas, m_theory.instances[instance])) {
        visitParts(m_formulas, demand, [&](FormulaId part, bool) {
            const Formula &node = m_formulas[part];
            if (node.isOfAction())
                m_onAction[node.element].push_back(instance);
            else if (node.op == Op::Open)
                m_onInterval[node.element].push_back(instance);
            else if (node.op == Op::CompareNumber || node.op == Op::CompareCounter)
                m_onCounter[node.element].push_back(instance);
            if (node.op == Op::CompareCounter)
                m_onCounter[node.value].push_back(instance);
            return node.op != Op::Given || node.value != static_cast<int>(Mark::Settled);
        });
    }
}

std::vector<int> Bars::near(int action) const
{
    std::vector<int> instances = m_onAction[action];
    for (const int interval : m_theory.background.actions[action].intervals)
        append(instances, m_onInterval[interval]);
    for (const int counter : m_theory.background.actions[action].counters)
        append(instances, m_onCounter[counter]);
    for (const FormulaId together : m_exclusions[action]) {
        for (const FormulaId atom : m_formulas.atomsOf(together)) {
            if (m_formulas[atom].isAct())
                append(instances, m_onAction[m_formulas[atom].element]);
        }
    }
    sortUnique(instances);
    return instances;
}

const std::vector<Bar> &Bars::on(FormulaId act)
{
    const auto [entry, isNew] = m_known.try_emplace(act);
    for (const int instance : isNew ? near(m_formulas[act].element) : std::vector<int>()) {
        if (Bar bar = by(instance, act); bar.when != Formulas::falsity)
            entry->second.push_back(std::move(bar));
    }
    return entry->second;
}

Bar Bars::by(int instance, FormulaId act)
{
    Bar bar{instance};
    std::vector<FormulaId> cases;
    for (const FormulaId demand : m_demands.at(instance)) {
        cases.push_back(when(demand, act));
        if (cases.back() != Formulas::falsity)
            addLiftingActions(m_formulas, demand, bar.liftedBy);
    }
    bar.when = m_formulas.any(cases);
    std::erase(bar.liftedBy, m_formulas[act].element);
    sortUnique(bar.liftedBy);
    return bar;
}

FormulaId Bars::when(FormulaId demand, FormulaId act)
{
    const Formula done = m_formulas[act];
    const std::vector<FormulaId> atoms = m_formulas.atomsOf(demand);
    const bool readsOutput = std::ranges::any_of(atoms, [&](FormulaId atom) {
        return m_formulas[atom].op == Op::Output && m_formulas[atom].element == done.element;
    });
    const int outputs = readsOutput ? m_theory.background.actions[done.element].outputs : 1;
    const FormulaId holds = atItsBest(m_formulas, demand, act, nullptr);
    std::vector<FormulaId> conditions{holds};
    for (const int amount : fittingAmounts(m_formulas, act, atoms)) {
        for (int output = 0; output < outputs; ++output) {
            Supposition supposition(m_theory, done.element, amount, output, m_exclusions[done.element]);
            const FormulaId stillHolds = atItsBest(m_formulas, demand, act, &supposition);
            if (stillHolds == holds || stillHolds == Formulas::truth)
                return Formulas::falsity;
            conditions.push_back(m_formulas.negation(stillHolds));
        }
    }
    return conditions.size() == 1 ? Formulas::falsity : m_formulas.all(conditions);
}

} // namespace fl
