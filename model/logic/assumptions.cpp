// An assumption is a formula that joins a question's goal, so it holds whichever rules the question leaves
// out.

#include "model/logic/assumptions.h"

#include "model/logic/shape.h"

namespace fl {

namespace {

std::vector<int> actionsThatSetOff(const Formulas &formulas, const RuleInstance &instance)
{
    std::vector<FormulaId> atoms;
    for (const Duty &duty : instance.duties) {
        if (!duty.fromReparation)
            append(atoms, formulas.atomsOf(duty.trigger));
    }
    // A reparation is set off by what the rule forbids, not by a second act of the kind that it demands.
    if (instance.reparation != Formulas::falsity)
        append(atoms, actsOf(formulas, instance.demandShape, false));
    for (const FormulaId shape : {instance.demandShape, instance.reparationShape}) {
        visitParts(formulas, shape, [&](FormulaId part, bool) {
            const Formula &node = formulas[part];
            if (node.op == Op::Lately)
                append(atoms, formulas.atomsOf(part));
            return node.timed && (node.op != Op::Given || node.value != static_cast<int>(Mark::Settled));
        });
    }
    std::vector<int> actions;
    for (const FormulaId atom : atoms) {
        if (formulas[atom].isOfAction() && !contains(actions, formulas[atom].element))
            actions.push_back(formulas[atom].element);
    }
    return actions;
}

} // namespace

Grains termOfOneCase(const Formulas &formulas, const RuleInstance &instance)
{
    if (!formulas[instance.demandShape].timed && !formulas[instance.reparationShape].timed)
        return 0;
    return std::max(longestTerm(formulas, instance.demandShape, true),
                    longestTerm(formulas, instance.reparationShape, true));
}

std::vector<int> actionsOfOneCase(const Formulas &formulas, const RuleInstance &instance)
{
    return termOfOneCase(formulas, instance) == 0 ? std::vector<int>()
                                                  : actionsThatSetOff(formulas, instance);
}

FormulaId oneCaseAtATime(Theory &theory, const RuleInstance &instance)
{
    Formulas &formulas = theory.formulas;
    const Grains term = termOfOneCase(formulas, instance);
    if (term == 0)
        return Formulas::truth;

    std::vector<FormulaId> single;
    for (const int action : actionsThatSetOff(formulas, instance)) {
        if (theory.isOfCalendar(action))
            continue;
        const FormulaId finished = theory.finished(action);
        single.push_back(formulas.always(formulas.implies(
            finished, formulas.next(formulas.negation(formulas.withinTerm(term, finished))))));
    }
    return formulas.all(single);
}

std::vector<int> ownSteps(const Theory &theory, const RuleInstance &owing, FormulaId act, const Bar &bar)
{
    const std::vector<Action> &actions = theory.background.actions;
    int agent = actions[theory.formulas[act].element].agent;
    if (agent == none && !owing.casts[0].empty())
        agent = owing.casts[0][0];
    std::vector<int> steps;
    for (const int step : bar.liftedBy) {
        const auto isTwin = [&](int other) {
            return actions[other].declaration == actions[step].declaration;
        };
        if (agent != none && actions[step].agent == agent && std::ranges::none_of(steps, isTwin))
            steps.push_back(step);
    }
    return steps;
}

std::vector<int> instancesTakingPart(const Theory &theory, int first, int second)
{
    std::vector<int> instances{first, second};
    for (const auto &[own, other] : {std::pair(first, second), std::pair(second, first)}) {
        const std::span<const Cast> casts = theory.instances[other].casts;
        if (!theory.hasTerms() || casts[0].empty() || theory.instances[own].casts[0] == casts[0])
            continue;
        for (const int fellow : theory.clauses[theory.instances[own].clause].instances) {
            if (contains(theory.instances[fellow].casts, casts[0]) && !contains(instances, fellow))
                instances.push_back(fellow);
        }
    }
    return instances;
}

} // namespace fl
