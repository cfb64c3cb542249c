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
    if (node.term != 0 || node.op == Op::Given)
        node.digest = mix(mix(node.digest, node.term), node.op == Op::CompareCounter ? 0 : node.value);
    node.temporal = node.op >= Op::Until;
    node.clocked = node.op >= Op::Within;
    node.timed = node.clocked && node.op != Op::Since;
    node.marked = node.op == Op::Given;
    for (const FormulaId operand : node.operands) {
        node.digest = mix(node.digest, m_nodes[operand].digest);
        node.temporal = node.temporal || m_nodes[operand].temporal;
        node.timed = node.timed || m_nodes[operand].timed;
        node.clocked = node.clocked || m_nodes[operand].clocked;
        node.marked = node.marked || m_nodes[operand].marked;
    }
    Digest key = node.digest;
    for (auto same = m_index.constFind(key); same != m_index.cend(); same = m_index.constFind(++key)) {
        const Formula &known = m_nodes[*same];
        if (known.op == node.op && known.comparison == node.comparison && known.element == node.element &&
            known.value == node.value && known.term == node.term && known.operands == node.operands)
            return *same;
    }
    m_index.insert(key, size());
    m_nodes.push_back(std::move(node));
    return size() - 1;
}

FormulaId Formulas::atom(Op op, int element, Digest name, int value, Comparison comparison)
{
    const Digest digest = mix(mix(name, value), static_cast<Digest>(comparison));
    return intern({.op = op, .comparison = comparison, .element = element, .value = value, .digest = digest});
}

FormulaId Formulas::compareCounters(int left, Digest leftName, Grains added, Comparison comparison, int right,
                                    Digest rightName)
{
    return intern({.op = Op::CompareCounter,
                   .comparison = comparison,
                   .element = left,
                   .value = right,
                   .term = added,
                   .digest = mix(mix(leftName, rightName), static_cast<Digest>(comparison))});
}

FormulaId Formulas::negation(FormulaId formula)
{
    if (m_nodes[formula].op == Op::Not)
        return m_nodes[formula].operands[0];
    if (m_nodes[formula].negation == none) {
        const FormulaId made = intern({.op = Op::Not, .operands = {formula}});
        m_nodes[formula].negation = made;
    }
    return m_nodes[formula].negation;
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
    return implies(given(Mark::Circumstance, open), until(open, formula));
}

FormulaId Formulas::throughout(FormulaId open, FormulaId formula)
{
    return negation(until(open, all({given(Mark::Circumstance, open), negation(formula)})));
}

FormulaId Formulas::termed(Op op, Grains term, FormulaId operand, int value)
{
    if (operand == falsity || (operand == truth && (op == Op::Within || op == Op::Lately)))
        return operand;
    return intern({.op = op, .value = value, .operands = {operand}, .term = term});
}

FormulaId Formulas::withinTerm(Grains term, FormulaId formula)
{
    return termed(Op::Within, term, formula);
}

FormulaId Formulas::forTerm(Grains term, FormulaId formula)
{
    return negation(termed(Op::Within, term - 1, negation(formula), 1));
}

FormulaId Formulas::lately(Grains term, FormulaId formula)
{
    return termed(Op::Lately, term, formula);
}

FormulaId Formulas::ago(Grains term, FormulaId formula)
{
    return termed(Op::Ago, term, formula);
}

FormulaId Formulas::due(Grains term, FormulaId failure)
{
    return termed(Op::Due, term, failure);
}

FormulaId Formulas::since(FormulaId holding, FormulaId start)
{
    return holding == falsity || start == falsity ? falsity
                                                  : intern({.op = Op::Since, .operands = {holding, start}});
}

FormulaId Formulas::given(Mark mark, FormulaId formula)
{
    if (formula == truth || formula == falsity)
        return formula;
    return intern({.op = Op::Given, .value = static_cast<int>(mark), .operands = {formula}});
}

FormulaId Formulas::withOperands(FormulaId formula, const std::vector<FormulaId> &operands)
{
    const Formula &node = m_nodes[formula];
    if (operands == node.operands)
        return formula;
    switch (node.op) {
    case Op::Not:
        return negation(operands[0]);
    case Op::And:
        return all(operands);
    case Op::Given:
        return given(static_cast<Mark>(node.value), operands[0]);
    case Op::Until:
        return until(operands[0], operands[1]);
    case Op::Next:
        return next(operands[0]);
    case Op::Since:
        return since(operands[0], operands[1]);
    default:
        return termed(node.op, node.term, operands[0], node.value);
    }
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

bool compare(std::int64_t left, Comparison comparison, std::int64_t right)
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
