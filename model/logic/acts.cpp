// A name stands for itself or any of its kinds, so a formula already has an atom for each kind. These
// functions sort them out again.

#include "model/logic/acts.h"

#include "model/logic/shape.h"

namespace fl {

namespace {

/// Whether `atom` holds only if `wider` does.
bool isCaseOf(const Formulas &formulas, FormulaId atom, FormulaId wider)
{
    const Formula &whole = formulas[wider];
    if (!whole.isAct() || !formulas[atom].isAct() || whole.element != formulas[atom].element)
        return atom == wider;
    return whole.op == Op::Finished ||
           std::ranges::all_of(fittingAmounts(formulas, atom, {wider}), [&whole](int amount) {
               return compare(amount, whole.comparison, whole.value);
           });
}

std::vector<int> declarationsDemandedIn(const Theory &theory, FormulaId shape)
{
    std::vector<int> declarations;
    for (const FormulaId act : actsOf(theory.formulas, shape, true))
        declarations.push_back(theory.background.actions[theory.formulas[act].element].declaration);
    sortUnique(declarations);
    return declarations;
}

} // namespace

std::vector<int> fittingAmounts(const Formulas &formulas, FormulaId id, const std::vector<FormulaId> &atoms)
{
    const Formula &act = formulas[id];
    std::vector<int> amounts{0};
    const auto add = [&](const Formula &atom) {
        if (atom.op == Op::Amount && atom.element == act.element)
            append(amounts, {atom.value, atom.value + 1});
    };
    add(act);
    for (const FormulaId atom : atoms)
        add(formulas[atom]);
    std::erase_if(amounts, [&act](int amount) {
        return amount < 0 || (act.op == Op::Amount && !compare(amount, act.comparison, act.value));
    });
    sortUnique(amounts);
    return amounts;
}

std::vector<int> actionsOf(const Formulas &formulas, const std::vector<FormulaId> &acts)
{
    std::vector<int> actions;
    for (const FormulaId act : acts) {
        if (formulas[act].isOfAction())
            actions.push_back(formulas[act].element);
    }
    sortUnique(actions);
    return actions;
}

std::vector<int> widestOf(const Theory &theory, const std::vector<int> &actions)
{
    std::vector<int> widest = actions;
    if (!theory.regulation->links.empty())
        std::erase_if(widest, [&](int action) {
            return std::ranges::any_of(actions, [&](int other) { return theory.isKindOf(action, other); });
        });
    return widest;
}

FormulaId withFinish(Formulas &formulas, FormulaId formula, int action, bool value)
{
    return rewritten(formulas, formula, [&](FormulaId part, bool) -> std::optional<FormulaId> {
        const Formula &node = formulas[part];
        if (node.isAct() && node.element == action)
            return value ? Formulas::truth : Formulas::falsity;
        return node.op >= Op::Until ? std::optional(part) : std::nullopt;
    });
}

std::vector<FormulaId> askedIn(const Formulas &formulas, FormulaId shape)
{
    std::vector<FormulaId> asked = actsOf(formulas, shape, true);
    if (!asked.empty())
        return asked;
    visitParts(formulas, shape, [&](FormulaId part, bool positive) {
        if (positive && formulas[part].isAtom())
            asked.push_back(part);
        return formulas[part].op != Op::Given && !hidesActs(formulas[part]);
    });
    return asked;
}

bool failsWithout(Formulas &formulas, FormulaId content, const std::vector<FormulaId> &atoms)
{
    const auto withdraw = [&](FormulaId part, bool positive) -> std::optional<FormulaId> {
        if (positive &&
            std::ranges::any_of(atoms, [&](FormulaId atom) { return isCaseOf(formulas, part, atom); }))
            return Formulas::falsity;
        return hidesActs(formulas[part]) ? std::optional(part) : std::nullopt;
    };
    return content != Formulas::falsity && rewritten(formulas, content, withdraw) == Formulas::falsity;
}

bool needsReleasedAct(Formulas &formulas, FormulaId content, FormulaId released)
{
    return std::ranges::all_of(formulas.conjunctsOf(released), [&](FormulaId part) {
        return failsWithout(formulas, content, askedIn(formulas, part));
    });
}

FormulaId useOf(Formulas &formulas, const Claim &permission)
{
    return formulas.all({permission.content, formulas.given(Mark::Circumstance, permission.occasion)});
}

std::vector<int> kindsDemandedIn(const Theory &theory, FormulaId shape)
{
    const std::vector<int> demanded = declarationsDemandedIn(theory, shape);
    std::vector<int> kinds;
    std::ranges::copy_if(demanded, std::back_inserter(kinds), [&](int declaration) {
        return std::ranges::find_first_of(demanded, theory.regulation->actions[declaration].wider) !=
               demanded.end();
    });
    return kinds;
}

FormulaId narrowedTo(Theory &theory, FormulaId shape, int kind)
{
    const std::vector<ActionDecl> &actions = theory.regulation->actions;
    const std::vector<int> demanded = declarationsDemandedIn(theory, shape);
    const auto isOf = [&actions](int declaration, int whole) {
        return declaration == whole || contains(actions[whole].kinds, declaration);
    };
    return withActs(theory.formulas, shape, true, [&](FormulaId act) {
        const int declaration = theory.background.actions[theory.formulas[act].element].declaration;
        const bool isAnotherWay =
            !isOf(declaration, kind) && std::ranges::any_of(actions[kind].wider, [&](int whole) {
                return contains(demanded, whole) && isOf(declaration, whole);
            });
        return isAnotherWay ? Formulas::falsity : act;
    });
}

Duty dutyOfOnce(const RuleInstance &instance)
{
    return {
        .kind = DutyKind::Achievement, .content = instance.demand, .writtenContent = instance.demandShape};
}

bool readTheSame(const Formulas &formulas, FormulaId one, FormulaId other, int action)
{
    const auto thingsIn = [&](FormulaId formula) {
        std::vector<std::pair<Op, int>> things;
        for (const FormulaId id : formulas.atomsOf(formula)) {
            if (const Formula &atom = formulas[id]; !atom.isOfAction() || atom.element != action)
                things.emplace_back(atom.isOfAction() ? Op::Finished : atom.op, atom.element);
        }
        return things;
    };
    const auto things = thingsIn(one);
    return std::ranges::find_first_of(things, thingsIn(other)) != things.end();
}

} // namespace fl
