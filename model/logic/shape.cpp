// Formulas share their parts, so each pass over one remembers the parts that it has done.

#include "model/logic/shape.h"

#include <QSet>

namespace fl {

namespace {

qint64 keyOf(FormulaId formula, bool positive)
{
    return qint64{formula} * 2 + (positive ? 1 : 0);
}

FormulaId rewritten(Formulas &formulas, FormulaId formula, const Replacement &replace, bool positive,
                    QHash<qint64, FormulaId> &done)
{
    if (const auto known = done.constFind(keyOf(formula, positive)); known != done.cend())
        return *known;
    std::optional<FormulaId> result = replace(formula, positive);
    if (!result) {
        const bool inner = positive != (formulas[formula].op == Op::Not);
        result = formulas.withEachOperand(
            formula, [&](FormulaId operand) { return rewritten(formulas, operand, replace, inner, done); });
    }
    if (!formulas[formula].isSmall())
        done.insert(keyOf(formula, positive), *result);
    return *result;
}

/// The exemption joins the operand of each window, on the side that eases the duty.
FormulaId eased(Formulas &formulas, FormulaId shape, bool positive, FormulaId binding,
                QHash<qint64, FormulaId> &done)
{
    const Formula node = formulas[shape];
    if (!node.temporal || node.op == Op::Given || node.op >= Op::Since)
        return shape;
    if (const auto known = done.constFind(keyOf(shape, positive)); known != done.cend())
        return *known;
    std::vector<FormulaId> operands(node.operands.begin(), node.operands.end());
    for (FormulaId &operand : operands)
        operand = eased(formulas, operand, positive != (node.op == Op::Not), binding, done);
    if (isWindowed(formulas, node))
        operands.back() =
            positive ? formulas.implies(binding, operands.back()) : formulas.all({binding, operands.back()});
    return done[keyOf(shape, positive)] = formulas.withOperands(shape, operands);
}

} // namespace

FormulaId rewritten(Formulas &formulas, FormulaId formula, const Replacement &replace, bool positive)
{
    QHash<qint64, FormulaId> done;
    return rewritten(formulas, formula, replace, positive, done);
}

void visitParts(const Formulas &formulas, FormulaId formula,
                const std::function<bool(FormulaId, bool)> &visit)
{
    const bool isSmall = formulas[formula].isSmall();
    QVarLengthArray<qint64, 32> few;
    QSet<qint64> many;
    for (QVarLengthArray<std::pair<FormulaId, bool>, 32> pending{{formula, true}}; !pending.empty();) {
        const auto [part, positive] = pending.back();
        pending.pop_back();
        const qint64 key = keyOf(part, positive);
        if (isSmall ? contains(few, key) : !addNew(many, key))
            continue;
        if (isSmall)
            few.append(key);
        if (!visit(part, positive))
            continue;
        const Formula &node = formulas[part];
        for (auto operand = node.operands.rbegin(); operand != node.operands.rend(); ++operand)
            pending.append({*operand, positive != (node.op == Op::Not)});
    }
}

bool hidesActs(const Formula &part)
{
    return part.op >= Op::Since || (part.op == Op::Given && part.value != static_cast<int>(Mark::Occasion));
}

std::vector<FormulaId> actsOf(const Formulas &formulas, FormulaId shape, bool demanded)
{
    std::vector<FormulaId> acts;
    visitParts(formulas, shape, [&](FormulaId part, bool positive) {
        if (formulas[part].isAct() && positive == demanded)
            acts.push_back(part);
        return !hidesActs(formulas[part]);
    });
    return acts;
}

FormulaId withActs(Formulas &formulas, FormulaId shape, bool demanded,
                   const std::function<FormulaId(FormulaId)> &replace)
{
    return rewritten(formulas, shape, [&](FormulaId part, bool positive) -> std::optional<FormulaId> {
        if (formulas[part].isAct() && positive == demanded)
            return replace(part);
        return hidesActs(formulas[part]) ? std::optional(part) : std::nullopt;
    });
}

bool isWindowed(const Formulas &formulas, const Formula &node)
{
    return node.op == Op::Within || (node.op == Op::Until && (node.operands[0] == Formulas::truth ||
                                                              formulas[node.operands[0]].op == Op::Open));
}

FormulaId exempted(Formulas &formulas, FormulaId shape, FormulaId exemption)
{
    if (exemption == Formulas::falsity)
        return shape;
    QHash<qint64, FormulaId> done;
    const FormulaId binding = formulas.given(Mark::Circumstance, formulas.negation(exemption));
    return formulas.implies(binding, eased(formulas, shape, true, binding, done));
}

Grains longestTerm(const Formulas &formulas, FormulaId shape, bool lookingBack)
{
    Grains longest = 0;
    visitParts(formulas, shape, [&](FormulaId part, bool) {
        const Formula &node = formulas[part];
        if (node.op == Op::Within || (lookingBack && node.op == Op::Lately))
            longest = std::max(longest, node.term + node.value);
        return node.timed && (node.op != Op::Given || node.value != static_cast<int>(Mark::Settled));
    });
    return longest;
}

FormulaId forbiddenBy(const Formulas &formulas, FormulaId formula)
{
    if (formulas[formula].op != Op::Not)
        return none;
    const Formula &until = formulas[formulas[formula].operands[0]];
    return until.op == Op::Until && until.operands[0] == Formulas::truth ? until.operands[1] : none;
}

} // namespace fl
