// Nodes are found again by a digest of what they say, which also names them from one check to the next.

#include "model/logic/formula.h"

#include <QSet>

namespace fl {

namespace {

bool isSame(const Formula &one, const Formula &other)
{
    return one.digest == other.digest && one.op == other.op && one.comparison == other.comparison &&
           one.element == other.element && one.value == other.value && one.term == other.term &&
           std::ranges::equal(one.operands, other.operands);
}

void describe(Formula &node, const std::vector<Formula> &nodes)
{
    node.digest = mix(node.digest, static_cast<Digest>(node.op));
    if (node.term != 0 || node.op == Op::Given)
        node.digest = mix(mix(node.digest, node.term), node.op == Op::CompareCounter ? 0 : node.value);
    node.temporal = node.op >= Op::Until;
    node.clocked = node.op >= Op::Within;
    node.timed = node.clocked && node.op != Op::Since;
    node.marked = node.op == Op::Given;
    for (const FormulaId id : node.operands) {
        const Formula &operand = nodes[id];
        node.digest = mix(node.digest, operand.digest);
        node.temporal = node.temporal || operand.temporal;
        node.timed = node.timed || operand.timed;
        node.clocked = node.clocked || operand.clocked;
        node.marked = node.marked || operand.marked;
        node.size = static_cast<std::uint8_t>(std::min(node.size + operand.size, 255));
    }
}

} // namespace

Formulas::Formulas()
{
    intern({Op::True});
    negation(truth);
}

void Formulas::reserve(int nodes)
{
    m_nodes.reserve(nodes);
    m_made.reserve(nodes);
}

FormulaId Formulas::add(Formula node)
{
    constexpr std::size_t blockSize = 4096;
    if (m_blocks.empty() || m_blocks.back().use_count() > 1 ||
        m_blocks.back()->size() + node.operands.size() > m_blocks.back()->capacity())
        m_blocks.emplace_back(std::make_shared<std::vector<FormulaId>>())
            ->reserve(std::max(blockSize, node.operands.size()));
    std::vector<FormulaId> &block = *m_blocks.back();
    for (const FormulaId operand : node.operands)
        block.push_back(operand);
    node.operands = std::span(block).last(node.operands.size());
    m_nodes.push_back(node);
    m_made.emplace_back();
    return size() - 1;
}

FormulaId Formulas::intern(Formula node, std::initializer_list<FormulaId> operands)
{
    node.operands = operands;
    return intern(node);
}

FormulaId Formulas::intern(Formula node)
{
    describe(node, m_nodes);
    if (!node.operands.empty()) {
        for (FormulaId &user : m_made[std::ranges::max(node.operands)].users) {
            if (user == none) {
                user = size();
                return add(node);
            }
            if (isSame(m_nodes[user], node))
                return user;
        }
    }
    Digest key = node.digest;
    for (auto same = m_index.constFind(key); same != m_index.cend(); same = m_index.constFind(++key)) {
        if (isSame(m_nodes[*same], node))
            return *same;
    }
    m_index.insert(key, size());
    return add(node);
}

FormulaId Formulas::atom(Op op, int element, Digest name, int value, Comparison comparison)
{
    const Digest digest = mix(mix(name, value), static_cast<Digest>(comparison));
    Formula node{.op = op, .comparison = comparison, .element = element, .value = value, .digest = digest};
    if (op != Op::Finished && op != Op::Open)
        return intern(node);
    std::vector<FormulaId> &known = op == Op::Open ? m_open : m_finished;
    if (element >= count(known))
        known.resize(element + 1, none);
    if (known[element] == none) {
        describe(node, m_nodes);
        known[element] = add(node);
    }
    return known[element];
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
    if (m_made[formula].negation == none) {
        Formula node{.op = Op::Not, .operands = {&formula, 1}};
        describe(node, m_nodes);
        m_made[formula].negation = size();
        add(node);
    }
    return m_made[formula].negation;
}

FormulaId Formulas::all(std::span<const FormulaId> formulas)
{
    constexpr int worthSearching = 32;
    QVarLengthArray<FormulaId, worthSearching> operands;
    for (const FormulaId formula : formulas) {
        if (formula == falsity)
            return falsity;
        if (formula != truth && (count(formulas) > worthSearching || !contains(operands, formula)))
            operands.append(formula);
    }
    if (operands.size() < 2)
        return operands.empty() ? truth : operands[0];
    return intern({.op = Op::And, .operands = operands});
}

FormulaId Formulas::any(std::span<const FormulaId> formulas)
{
    QVarLengthArray<FormulaId, 8> negated;
    for (const FormulaId formula : formulas)
        negated.append(negation(formula));
    return negation(all(negated));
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
    return intern({.op = Op::Until}, {holding, goal});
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
    return formula == truth || formula == falsity ? formula : intern({.op = Op::Next}, {formula});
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
    return intern({.op = op, .value = value, .term = term}, {operand});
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

FormulaId Formulas::often(int times, Grains term, FormulaId formula)
{
    return times == 0 ? truth : termed(Op::Often, term, formula, times);
}

FormulaId Formulas::due(Grains term, FormulaId failure)
{
    return termed(Op::Due, term, failure);
}

FormulaId Formulas::since(FormulaId holding, FormulaId start)
{
    return holding == falsity || start == falsity ? falsity : intern({.op = Op::Since}, {holding, start});
}

FormulaId Formulas::given(Mark mark, FormulaId formula)
{
    if (formula == truth || formula == falsity)
        return formula;
    return intern({.op = Op::Given, .value = static_cast<int>(mark)}, {formula});
}

FormulaId Formulas::withOperands(FormulaId formula, std::span<const FormulaId> operands)
{
    const Formula &node = m_nodes[formula];
    if (std::ranges::equal(operands, node.operands))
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

FormulaId Formulas::plain(FormulaId shape)
{
    if (!m_nodes[shape].marked)
        return shape;
    if (m_made[shape].plain == none) {
        const FormulaId made = m_nodes[shape].op == Op::Given
                                   ? plain(m_nodes[shape].operands[0])
                                   : withEachOperand(shape, [this](FormulaId part) { return plain(part); });
        m_made[shape].plain = made;
    }
    return m_made[shape].plain;
}

template <typename Descend>
std::vector<FormulaId> Formulas::leavesOf(FormulaId formula, Descend descend) const
{
    std::vector<FormulaId> leaves;
    leaves.reserve(4);
    const bool isSmall = m_nodes[formula].isSmall();
    QSet<FormulaId> seen;
    const auto visit = [&](const auto &self, FormulaId id) -> void {
        if (!isSmall && !addNew(seen, id))
            return;
        if (descend(m_nodes[id])) {
            for (const FormulaId operand : m_nodes[id].operands)
                self(self, operand);
        } else if (!isSmall || !contains(leaves, id)) {
            leaves.push_back(id);
        }
    };
    visit(visit, formula);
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
