// An assumption is a formula that joins a question's goal, so it holds whichever rules the question leaves
// out.

#include "model/logic/assumptions.h"

#include "model/logic/acts.h"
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
    // An act that is counted is meant to come again.
    std::vector<FormulaId> counted;
    for (const FormulaId shape : {instance.demandShape, instance.reparationShape}) {
        visitParts(formulas, shape, [&](FormulaId part, bool) {
            const Formula &node = formulas[part];
            if (node.op == Op::Lately || node.op == Op::Often)
                append(node.op == Op::Lately ? atoms : counted, formulas.atomsOf(part));
            return node.timed && (node.op != Op::Given || node.value != static_cast<int>(Mark::Settled));
        });
    }
    std::vector<int> actions;
    for (const FormulaId atom : atoms) {
        if (formulas[atom].isOfAction() && !contains(actions, formulas[atom].element) &&
            !contains(counted, atom))
            actions.push_back(formulas[atom].element);
    }
    return actions;
}

Grains passesWithin(const Theory &theory, const Formula &part)
{
    if (part.op != Op::Fact || theory.background.facts[part.element].length == Formulas::truth)
        return 0;
    const std::optional<Duration> &atMost = theory.factDeclaration(part.element).atMost;
    return atMost ? theory.regulation->calendar.grainsIn(*atMost) : 0;
}

bool isOwnStep(const Theory &theory, const RuleInstance &owing, int action, int step)
{
    const std::vector<Action> &actions = theory.background.actions;
    if (!theory.regulation->hasRoles()) {
        const auto partyOf = [&](int index) {
            return theory.regulation->actions[actions[index].declaration].party.text;
        };
        return !partyOf(action).isEmpty() && partyOf(action) == partyOf(step);
    }
    const int agent =
        actions[action].agent == none && !owing.casts[0].empty() ? owing.casts[0][0] : actions[action].agent;
    return agent != none && actions[step].agent == agent;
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
    const std::vector<int> actions = actionsThatSetOff(formulas, instance);
    for (const int action : widestOf(theory, actions)) {
        if (theory.isOfCalendar(action))
            continue;
        FormulaId finished = theory.finished(action);
        for (const int kind : actions) {
            if (theory.isKindOf(kind, action))
                finished = formulas.any({finished, theory.finished(kind)});
        }
        single.push_back(formulas.always(formulas.implies(
            finished, formulas.next(formulas.negation(formulas.withinTerm(term, finished))))));
    }
    return formulas.all(single);
}

std::vector<int> ownSteps(const Theory &theory, const RuleInstance &owing, FormulaId act, const Bar &bar)
{
    const std::vector<Action> &actions = theory.background.actions;
    std::vector<int> steps;
    for (const int step : bar.liftedBy) {
        const auto isTwin = [&](int other) {
            return actions[other].declaration == actions[step].declaration;
        };
        if (isOwnStep(theory, owing, theory.formulas[act].element, step) &&
            std::ranges::none_of(steps, isTwin))
            steps.push_back(step);
    }
    return widestOf(theory, steps);
}

FormulaId despiteOwnSteps(Theory &theory, const RuleInstance &owing, FormulaId act, const Bar &bar,
                          const std::function<FormulaId(int action)> &isBarred)
{
    Formulas &formulas = theory.formulas;
    FormulaId when = bar.when;
    for (const int step : ownSteps(theory, owing, act, bar)) {
        const FormulaId ifTaken =
            rewritten(formulas, bar.when, [&](FormulaId part, bool) -> std::optional<FormulaId> {
                const Formula node = formulas[part];
                if (node.op == Op::Lately &&
                    withFinish(formulas, node.operands[0], step, true) == Formulas::truth)
                    return Formulas::truth;
                return node.op >= Op::Until ? std::optional(part) : std::nullopt;
            });
        if (ifTaken != bar.when)
            when = formulas.all({when, formulas.any({ifTaken, isBarred(step)})});
    }
    return when;
}

namespace {

/// `taken` are the steps that wait for this one. A step that waits for itself is barred.
StepBar barOnStepBefore(Theory &theory, const RuleInstance &owing, int step, const BarsOn &barsOn,
                        std::vector<int> taken)
{
    constexpr int longestRow = 4;
    Formulas &formulas = theory.formulas;
    if (contains(taken, step) || count(taken) == longestRow)
        return {Formulas::truth};
    taken.push_back(step);
    StepBar all;
    for (const Bar &bar : barsOn(theory.finished(step))) {
        StepBar own{oncePassed(theory, bar.when), {theory.instances[bar.instance].clause}};
        for (const int earlier : ownSteps(theory, owing, theory.finished(step), bar)) {
            const StepBar further = barOnStepBefore(theory, owing, earlier, barsOn, taken);
            own.when = formulas.all({own.when, further.when});
            append(own.rules, further.rules);
        }
        all.when = formulas.any({all.when, own.when});
        append(all.rules, own.when == Formulas::falsity ? std::vector<int>() : own.rules);
    }
    return all;
}

} // namespace

std::map<int, std::vector<int>> ownStepsTowards(Theory &theory, const RuleInstance &owing, FormulaId act,
                                                const BarsOn &barsOn)
{
    std::map<int, std::vector<int>> steps;
    std::vector<FormulaId> acts{act};
    for (int next = 0; next < count(acts); ++next) {
        for (const Bar &bar : barsOn(acts[next])) {
            for (const int step : ownSteps(theory, owing, acts[next], bar)) {
                steps[bar.instance].push_back(step);
                if (!contains(acts, theory.finished(step)))
                    acts.push_back(theory.finished(step));
            }
        }
    }
    return steps;
}

StepBar barOnStep(Theory &theory, const RuleInstance &owing, int step, const BarsOn &barsOn)
{
    return barOnStepBefore(theory, owing, step, barsOn, {});
}

std::vector<int> rulesBarringSteps(Theory &theory, const RuleInstance &owing, const std::vector<int> &rules,
                                   const BarsOn &barsOn)
{
    std::vector<FormulaId> acts;
    for (const Duty &duty : owing.duties)
        append(acts, duty.acts);
    std::vector<int> barring;
    for (const FormulaId act : acts) {
        for (const Bar &bar : barsOn(act)) {
            for (const int step : contains(rules, theory.instances[bar.instance].clause)
                                      ? ownSteps(theory, owing, act, bar)
                                      : std::vector<int>())
                append(barring, barOnStep(theory, owing, step, barsOn).rules);
        }
    }
    return barring;
}

Grains longestPassing(const Theory &theory, FormulaId when)
{
    Grains longest = 0;
    for (const FormulaId atom : theory.formulas.atomsOf(when))
        longest = std::max(longest, passesWithin(theory, theory.formulas[atom]));
    return longest;
}

FormulaId oncePassed(Theory &theory, FormulaId when)
{
    const auto passed = [&theory](FormulaId part, bool) -> std::optional<FormulaId> {
        if (passesWithin(theory, theory.formulas[part]) > 0)
            return Formulas::falsity;
        return theory.formulas[part].op >= Op::Until ? std::optional(part) : std::nullopt;
    };
    return theory.formulas.all({when, rewritten(theory.formulas, when, passed)});
}

std::vector<int> instancesTakingPart(const Theory &theory, int first, int second)
{
    std::vector<int> instances{first, second};
    for (const auto &[own, other] : {std::pair(first, second), std::pair(second, first)}) {
        const std::span<const Cast> casts = theory.instances[other].casts;
        if (casts[0].empty() || theory.instances[own].casts[0] == casts[0])
            continue;
        for (const int fellow : theory.clauses[theory.instances[own].clause].instances) {
            if (contains(theory.instances[fellow].casts, casts[0]) && !contains(instances, fellow))
                instances.push_back(fellow);
        }
    }
    return instances;
}

} // namespace fl
