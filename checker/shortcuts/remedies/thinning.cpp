// Follows "a finish of this action may be needed for each finish of that one" through the rules. An action
// keeps one finish for each path that leads to it, so the bound holds only if no action is reached by two
// paths.

#include "checker/shortcuts/remedies/thinning.h"

#include "model/logic/shape.h"

#include <QSet>

namespace fl {

namespace {

constexpr int many = 2;

/// How many finishes of the action, or with `none` of all actions, keep a formula true or false at one
/// moment.
int finishesNeeded(const Formulas &formulas, FormulaId formula, bool positive, int action)
{
    const Formula &node = formulas[formula];
    if (!node.isSmall())
        return many;
    const auto of = [&](FormulaId operand) { return finishesNeeded(formulas, operand, positive, action); };
    const auto atEveryMoment = [&](FormulaId operand) { return of(operand) == 0 ? 0 : many; };
    if (node.isOfAction() && (action == none || node.element == action))
        return node.op == Op::Output || (positive && node.op == Op::Happening) ? many : int(positive);
    int needed = 0;
    switch (node.op) {
    case Op::Not:
        return finishesNeeded(formulas, node.operands[0], !positive, action);
    case Op::And:
        for (const FormulaId operand : node.operands)
            needed = positive ? needed + of(operand) : std::max(needed, of(operand));
        return needed;
    case Op::Until:
        needed = atEveryMoment(node.operands[0]);
        [[fallthrough]];
    case Op::Within:
    case Op::Lately:
    case Op::Ago:
        return needed + (positive ? of(node.operands.back()) : atEveryMoment(node.operands.back()));
    default:
        for (const FormulaId operand : node.operands)
            needed += of(operand) + finishesNeeded(formulas, operand, !positive, action);
        return needed == 0 ? 0 : many;
    }
}

} // namespace

int finishedIn(const Formulas &formulas, FormulaId formula)
{
    for (const FormulaId conjunct : formulas.conjunctsOf(formula)) {
        if (formulas[conjunct].op == Op::Finished)
            return formulas[conjunct].element;
    }
    return none;
}

Thinning::Thinning(const Theory &theory, const ActionUses &uses, Repairable isRepairable)
    : m_theory(theory), m_formulas(theory.formulas), m_uses(uses), m_isRepairable(std::move(isRepairable)),
      m_needs(theory.regulation->actions.size()), m_found(m_needs.size())
{
}

bool Thinning::addOccasions(FormulaId rule, int declaration,
                            std::vector<std::pair<int, int>> &occasions) const
{
    const FormulaId breach = forbiddenBy(m_formulas, rule);
    if (breach == none)
        return false;
    for (const FormulaId atom : m_formulas.atomsOf(breach)) {
        const int action = m_formulas[atom].element;
        if (!m_formulas[atom].isOfAction() || m_uses.declarationOf(action) != declaration)
            continue;
        const int needed = finishesNeeded(m_formulas, breach, false, action);
        if (needed == 0)
            continue;
        occasions.emplace_back(action, finishedIn(m_formulas, breach));
        if (needed > 1 || occasions.back().second == none)
            return false;
    }
    return true;
}

/// An immediate duty may have to last, which it cannot if it hangs on a finish.
bool Thinning::needsOneFinish(int clause)
{
    const auto isSimple = [&](const Duty &duty) {
        if (duty.fromReparation && m_isRepairable(clause))
            return true;
        const bool mayLast = duty.kind == DutyKind::Immediate && finishedIn(m_formulas, duty.trigger) == none;
        return finishesNeeded(m_formulas, duty.trigger, true, none) <= (mayLast ? 0 : 1);
    };
    return std::ranges::all_of(m_theory.clauses[clause].instances, [&](int instance) {
        return std::ranges::all_of(m_theory.instances[instance].duties, isSimple);
    });
}

const std::optional<Thinning::Needs> &Thinning::needsOf(int declaration)
{
    std::optional<std::optional<Needs>> &known = m_needs[declaration];
    if (known)
        return *known;
    const ActionUses::Users &users = m_uses.of(declaration);
    if (users.backgroundNeeds)
        return known.emplace();
    Needs needs;
    for (const int clause : users.needing) {
        const bool onlyStrict = !m_theory.clauses[clause].repaired || m_isRepairable(clause);
        for (const int index : m_theory.clauses[clause].instances) {
            // One form is in force at a time.
            const RuleInstance &instance = m_theory.instances[index];
            std::vector<std::pair<int, int>> occasions;
            if (!addOccasions(instance.strict, declaration, occasions) ||
                (!onlyStrict && !addOccasions(instance.formula, declaration, occasions)))
                return known.emplace();
            sortUnique(occasions);
            for (const auto &[action, occasion] : occasions)
                needs.occasions[action].push_back(occasion);
        }
    }
    std::ranges::copy_if(users.situated, std::back_inserter(needs.exceptions),
                         [this](int clause) { return !needsOneFinish(clause); });
    return known.emplace(std::move(needs));
}

std::optional<Thinning::Twice> Thinning::find(int declaration)
{
    constexpr int mostActions = 200;
    const std::optional<Needs> &own = needsOf(declaration);
    if (!own)
        return std::nullopt;
    Twice twice{own->exceptions};
    for (const int copy : own->occasions.keys()) {
        QSet<int> reached{copy};
        for (std::vector<int> pending{copy}; !pending.empty();) {
            const int action = pending.back();
            pending.pop_back();
            const std::optional<Needs> &needs = needsOf(m_uses.declarationOf(action));
            if (!needs || reached.size() > mostActions)
                return std::nullopt;
            append(twice.exceptions, needs->exceptions);
            for (const int occasion : needs->occasions.value(action)) {
                if (!addNew(reached, occasion))
                    return std::nullopt;
                twice.keepsCopiesApart =
                    twice.keepsCopiesApart && m_uses.declarationOf(occasion) != declaration;
                pending.push_back(occasion);
            }
        }
    }
    sortUnique(twice.exceptions);
    return twice;
}

const Thinning::Twice *Thinning::of(int declaration)
{
    std::optional<std::optional<Twice>> &known = m_found[declaration];
    if (!known)
        known = find(declaration);
    return *known ? &**known : nullptr;
}

} // namespace fl
