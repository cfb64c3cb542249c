// Nodes are found again by a digest of what they say, which also names them from one check to the next.

#include "model/logic/formula.h"

#include <QSet>
#include <QVarLengthArray>

namespace fl {

Formulas::Formulas()
{
    intern({Op::True});
    intern({.op = Op::Not, .operands = {truth}});
}

FormulaId Formulas::intern(Formula node)
{
    node.digest = mix(node.digest, static_cast<Digest>(node.op));
    node.temporal = node.op == Op::Until || node.op == Op::Next;
    for (const FormulaId operand : node.operands) {
        node.digest = mix(node.digest, m_nodes[operand].digest);
        node.temporal = node.temporal || m_nodes[operand].temporal;
    }
    for (auto same = m_index.constFind(node.digest); same != m_index.cend() && same.key() == node.digest;
         ++same) {
        const Formula &known = m_nodes[*same];
        if (known.op == node.op && known.comparison == node.comparison && known.element == node.element &&
            known.value == node.value && known.operands == node.operands)
            return *same;
    }
    m_index.insert(node.digest, size());
    m_nodes.push_back(std::move(node));
    return size() - 1;
}

FormulaId Formulas::atom(Op op, int element, Digest name, int value, Comparison comparison)
{
    const Digest digest =
        mix(mix(name, op == Op::CompareCounter ? 0 : value), static_cast<Digest>(comparison));
    return intern({.op = op, .comparison = comparison, .element = element, .value = value, .digest = digest});
}

FormulaId Formulas::negation(FormulaId formula)
{
    if (m_nodes[formula].op == Op::Not)
        return m_nodes[formula].operands[0];
    return intern({.op = Op::Not, .operands = {formula}});
}

FormulaId Formulas::all(const std::vector<FormulaId> &formulas)
{
    constexpr int worthSearching = 32;
    Formula node{Op::And};
    node.operands.reserve(formulas.size());
    for (const FormulaId formula : formulas) {
        if (formula == falsity)
            return falsity;
        if (formula != truth && (count(formulas) > worthSearching || !contains(node.operands, formula)))
            node.operands.push_back(formula);
    }
    if (node.operands.size() < 2)
        return node.operands.empty() ? truth : node.operands[0];
    return intern(std::move(node));
}

FormulaId Formulas::any(std::vector<FormulaId> formulas)
{
    for (FormulaId &formula : formulas)
        formula = negation(formula);
    return negation(all(formulas));
}

FormulaId Formulas::implies(FormulaId condition, FormulaId consequence)
{
    return negation(all({condition, negation(consequence)}));
}

FormulaId Formulas::iff(FormulaId left, FormulaId right)
{
    return all({implies(left, right), implies(right, left)});
}

FormulaId Formulas::until(FormulaId holding, FormulaId goal)
{
    if (goal == truth || goal == falsity || holding == falsity || holding == goal)
        return goal;
    return intern({.op = Op::Until, .operands = {holding, goal}});
}

FormulaId Formulas::weakUntil(FormulaId holding, FormulaId goal)
{
    return negation(until(negation(goal), all({negation(holding), negation(goal)})));
}

FormulaId Formulas::eventually(FormulaId formula)
{
    return until(truth, formula);
}

FormulaId Formulas::always(FormulaId formula)
{
    return negation(eventually(negation(formula)));
}

FormulaId Formulas::next(FormulaId formula)
{
    return formula == truth || formula == falsity ? formula : intern({.op = Op::Next, .operands = {formula}});
}

FormulaId Formulas::within(FormulaId open, FormulaId formula)
{
    return implies(open, until(open, formula));
}

FormulaId Formulas::throughout(FormulaId open, FormulaId formula)
{
    return negation(until(open, all({open, negation(formula)})));
}

template <typename Descend>
std::vector<FormulaId> Formulas::leavesOf(FormulaId formula, Descend descend) const
{
    std::vector<FormulaId> leaves;
    QVarLengthArray<FormulaId> pending{formula};
    // Most formulas are small, and for those a list is quicker than a set.
    constexpr int fewNodes = 64;
    QVarLengthArray<FormulaId, fewNodes> few;
    QSet<FormulaId> many;
    while (!pending.empty()) {
        const FormulaId id = pending.back();
        pending.pop_back();
        if (few.contains(id) || many.contains(id))
            continue;
        if (few.size() < fewNodes)
            few.append(id);
        else
            many.insert(id);
        const Formula &node = m_nodes[id];
        if (descend(node))
            std::reverse_copy(node.operands.begin(), node.operands.end(), std::back_inserter(pending));
        else
            leaves.push_back(id);
    }
    return leaves;
}

std::vector<FormulaId> Formulas::atomsOf(FormulaId formula) const
{
    return leavesOf(formula, [](const Formula &node) { return !node.isAtom(); });
}

std::vector<FormulaId> Formulas::conjunctsOf(FormulaId formula) const
{
    return leavesOf(formula, [](const Formula &node) { return node.op == Op::And; });
}

bool compare(int left, Comparison comparison, int right)
{
    switch (comparison) {
    case Comparison::Equal:
        return left == right;
    case Comparison::NotEqual:
        return left != right;
    case Comparison::Less:
        return left < right;
    case Comparison::LessEqual:
        return left <= right;
    case Comparison::Greater:
        return left > right;
    case Comparison::GreaterEqual:
        break;
    }
    return left >= right;
}

} // namespace fl
