// A ban is outright if what its rule demands of every moment comes out false once the action is supposed to
// be done.

#include "model/logic/lawful_way.h"

#include "model/logic/acts.h"
#include "model/logic/shape.h"
#include "model/logic/supposition.h"

namespace fl {

namespace {

/// What a formula says of its first moment, as far as `&` and `[]` show.
FormulaId atOnce(Formulas &formulas, FormulaId formula)
{
    std::vector<FormulaId> parts = formulas.conjunctsOf(formula);
    for (FormulaId &part : parts) {
        if (const FormulaId never = forbiddenBy(formulas, part); never != none)
            part = atOnce(formulas, formulas.negation(never));
    }
    return formulas.all(parts);
}

} // namespace

FormulaId ofTheLatest(Formulas &formulas, FormulaId formula)
{
    return rewritten(formulas, formula, [&formulas](FormulaId part, bool) -> std::optional<FormulaId> {
        const Formula node = formulas[part];
        if (node.op != Op::Ago)
            return node.timed ? std::nullopt : std::optional(part);
        const FormulaId event = ofTheLatest(formulas, node.operands[0]);
        // A state of affairs has no latest time to count from.
        if (actsOf(formulas, event, true).empty())
            return formulas.ago(node.term, event);
        return formulas.all(
            {formulas.ago(node.term, event), formulas.negation(formulas.lately(node.term - 1, event))});
    });
}

bool forbidsOutright(Theory &theory, const RuleInstance &instance, int action)
{
    Formulas &formulas = theory.formulas;
    if (instance.once)
        return false;
    const FormulaId demand = atOnce(formulas, instance.strict);
    const std::vector<FormulaId> noExclusions;
    const std::vector<int> amounts =
        fittingAmounts(formulas, theory.finished(action), formulas.atomsOf(demand));
    const auto failsWith = [&](int amount) {
        for (int output = 0; output < std::max(1, theory.background.actions[action].outputs); ++output) {
            if (Supposition(theory, action, amount, output, noExclusions).of(demand) != Formulas::falsity)
                return false;
        }
        return true;
    };
    const auto underWay = [&](FormulaId part, bool) -> std::optional<FormulaId> {
        if (formulas[part].op == Op::Happening && formulas[part].element == action)
            return Formulas::truth;
        return formulas[part].op >= Op::Until ? std::optional(part) : std::nullopt;
    };
    return std::ranges::all_of(amounts, failsWith) ||
           rewritten(formulas, demand, underWay) == Formulas::falsity;
}

bool forbidsAnyOutright(Theory &theory, int clause)
{
    return std::ranges::any_of(theory.clauses[clause].instances, [&theory](int index) {
        const RuleInstance &instance = theory.instances[index];
        const std::vector<FormulaId> atoms = theory.formulas.atomsOf(instance.strict);
        std::vector<int> actions = actionsOf(theory.formulas, atoms);
        for (const FormulaId atom : atoms) {
            if (theory.formulas[atom].op == Op::Open) {
                const Interval &interval = theory.background.intervals[theory.formulas[atom].element];
                append(actions, interval.openAtStart ? interval.closers : interval.openers);
            }
        }
        return std::ranges::any_of(actions,
                                   [&](int action) { return forbidsOutright(theory, instance, action); });
    });
}

} // namespace fl
