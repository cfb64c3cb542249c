// Integers are binary with an offset, so adding a constant costs no gate until it is compared.

#include "checker/engine/circuit.h"

#include <bit>
#include <map>

namespace fl::engine {
namespace {

constexpr Literal no = 0;
constexpr Literal yes = 1;

/// An integer: `offset` plus an unsigned number of at most `largest`. Adding a constant is free.
struct Word {
    std::int64_t offset = 0;
    std::int64_t largest = 0;
    std::vector<Literal> bits{};
};

int widthOf(std::int64_t largest)
{
    return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(largest)));
}

class Builder
{
public:
    explicit Builder(const TransitionSystem &system) : m_system(system) {}

    Circuit run()
    {
        for (const Variable &variable : m_system.variables) {
            m_circuit.firstBit.push_back(m_circuit.bits);
            m_circuit.bits += widthOf(variable.maximum - variable.minimum);
        }
        m_circuit.firstBit.push_back(m_circuit.bits);
        m_circuit.parts = m_system.ruleCount + m_system.softGoalCount;
        m_truths.reserve(m_system.terms.size());
        for (const Term &term : m_system.terms)
            m_truths.push_back(truthOf(term));
        for (int variable = 0; variable < count(m_system.variables); ++variable)
            moves(variable, m_circuit.parts++);
        for (const Condition &condition : m_system.conditions)
            require(condition.when, m_truths[condition.term],
                    condition.group != none ? condition.group : m_circuit.parts++);
        return std::move(m_circuit);
    }

private:
    Literal all(std::vector<Literal> inputs)
    {
        std::erase(inputs, yes);
        sortUnique(inputs);
        if (inputs.size() < 2 || inputs[0] == no)
            return inputs.empty() ? yes : inputs[0];
        const auto [gate, isNew] = m_gates.try_emplace(inputs, 2 * m_circuit.nodes());
        if (isNew)
            m_circuit.gates.push_back(std::move(inputs));
        return gate->second;
    }

    Literal any(std::vector<Literal> inputs)
    {
        for (Literal &input : inputs)
            input ^= 1;
        return all(std::move(inputs)) ^ 1;
    }

    Literal same(Literal a, Literal b) { return all({any({a ^ 1, b}), any({a, b ^ 1})}); }

    Word wordOf(int index, bool next) const
    {
        const Variable &variable = m_system.variables[index];
        Word word{variable.minimum, variable.maximum - variable.minimum};
        for (int bit = m_circuit.firstBit[index]; bit < m_circuit.firstBit[index + 1]; ++bit)
            word.bits.push_back(2 * (2 * bit + (next ? 2 : 1)));
        return word;
    }

    Word wordOf(TermId id) const
    {
        const Term &term = m_system.terms[id];
        if (term.op == TermOp::Now || term.op == TermOp::Next)
            return wordOf(term.value, term.op == TermOp::Next);
        Word word = term.op == TermOp::Plus ? wordOf(term.operands.at(0)) : Word{};
        word.offset += term.value;
        return word;
    }

    /// The bits of `word` as counted from a lower offset.
    std::vector<Literal> bitsFrom(const Word &word, std::int64_t offset, int width)
    {
        std::vector<Literal> sum;
        Literal carry = no;
        for (int i = 0; i < width; ++i) {
            const Literal bit = i < count(word.bits) ? word.bits[i] : no;
            const bool one = ((word.offset - offset) >> i & 1) != 0;
            sum.push_back(same(bit, carry) ^ (one ? 0 : 1));
            carry = one ? any({bit, carry}) : all({bit, carry});
        }
        return sum;
    }

    /// A zero bit that could not be set without leaving the range need not be looked at.
    Literal equalsNumber(const Word &word, std::int64_t number)
    {
        const std::int64_t value = number - word.offset;
        if (value < 0 || value > word.largest)
            return no;
        std::vector<Literal> tests;
        for (int i = 0; i < count(word.bits); ++i) {
            if ((value >> i & 1) != 0)
                tests.push_back(word.bits[i]);
            else if ((value | std::int64_t{1} << i) <= word.largest)
                tests.push_back(word.bits[i] ^ 1);
        }
        return all(std::move(tests));
    }

    Literal compare(TermOp op, const Word &left, const Word &right)
    {
        if (op == TermOp::Equal && (left.bits.empty() || right.bits.empty()))
            return right.bits.empty() ? equalsNumber(left, right.offset) : equalsNumber(right, left.offset);
        const std::int64_t offset = std::min(left.offset, right.offset);
        const int width =
            widthOf(std::max(left.offset + left.largest, right.offset + right.largest) - offset);
        const std::vector<Literal> a = bitsFrom(left, offset, width);
        const std::vector<Literal> b = bitsFrom(right, offset, width);
        std::vector<Literal> equal;
        Literal less = no;
        for (int i = 0; i < width; ++i) {
            if (op == TermOp::Equal)
                equal.push_back(same(a[i], b[i]));
            else
                less = any({all({a[i] ^ 1, b[i]}), all({any({a[i] ^ 1, b[i]}), less})});
        }
        return op == TermOp::Equal ? all(std::move(equal)) : less;
    }

    Literal truthOf(const Term &term)
    {
        if (term.op == TermOp::Equal || term.op == TermOp::Less)
            return compare(term.op, wordOf(term.operands.at(0)), wordOf(term.operands.at(1)));
        if (term.op == TermOp::Not)
            return m_truths[term.operands.at(0)] ^ 1;
        if (term.op != TermOp::And && term.op != TermOp::Or)
            return term.op == TermOp::True ? yes : no;
        std::vector<Literal> inputs;
        inputs.reserve(term.operands.size());
        for (const TermId operand : term.operands)
            inputs.push_back(m_truths[operand]);
        return term.op == TermOp::And ? all(std::move(inputs)) : any(std::move(inputs));
    }

    Literal atMost(const Word &word, std::int64_t number)
    {
        return compare(TermOp::Less, {number}, word) ^ 1;
    }

    void moves(int index, int part)
    {
        const Variable &variable = m_system.variables[index];
        const Word now = wordOf(index, false);
        const Word next = wordOf(index, true);
        require(When::Initially,
                all({atMost(now, variable.initialMaximum), atMost(now, variable.initialMinimum - 1) ^ 1}),
                part);
        require(When::EveryStep, atMost(next, variable.maximum), part);

        // Among a few constants, "this value needs one of these guards" makes plain clauses.
        constexpr int fewValues = 32;
        const auto isConstant = [this](const Move &move) {
            return m_system.terms[move.value].op == TermOp::Number;
        };
        if (next.largest < fewValues &&
            std::all_of(variable.moves.begin(), variable.moves.end(), isConstant)) {
            for (int value = variable.minimum; value <= variable.maximum; ++value) {
                std::vector<Literal> allowed{equalsNumber(next, value) ^ 1};
                for (const Move &move : variable.moves) {
                    if (m_system.terms[move.value].value == value)
                        allowed.push_back(m_truths[move.guard]);
                }
                require(When::EveryStep, any(std::move(allowed)), part);
            }
            return;
        }
        std::vector<Literal> taken;
        taken.reserve(variable.moves.size());
        for (const Move &move : variable.moves)
            taken.push_back(all({m_truths[move.guard], compare(TermOp::Equal, next, wordOf(move.value))}));
        require(When::EveryStep, any(std::move(taken)), part);
    }

    void require(When when, Literal literal, int part)
    {
        if (literal != yes)
            m_circuit.constraints.push_back({when, literal, part});
    }

    const TransitionSystem &m_system;
    Circuit m_circuit;
    std::vector<Literal> m_truths;
    std::map<std::vector<Literal>, Literal> m_gates;
};

} // namespace

Circuit toCircuit(const TransitionSystem &system)
{
    return Builder(system).run();
}

} // namespace fl::engine
