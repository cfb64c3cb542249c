// Integers are binary with an offset, so adding a constant costs no gate until it is compared.

#include "checker/engine/gates.h"

#include <bit>

namespace fl::engine {

int widthOf(std::int64_t largest)
{
    return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(largest)));
}

Literal Gates::all(std::vector<Literal> inputs)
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

Literal Gates::any(std::vector<Literal> inputs)
{
    for (Literal &input : inputs)
        input ^= 1;
    return all(std::move(inputs)) ^ 1;
}

Literal Gates::same(Literal a, Literal b)
{
    return all({any({a ^ 1, b}), any({a, b ^ 1})});
}

/// The bits of `word` as counted from a lower offset.
std::vector<Literal> Gates::bitsFrom(const Word &word, std::int64_t offset, int width)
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
Literal Gates::equalsNumber(const Word &word, std::int64_t number)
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

Literal Gates::compare(TermOp op, const Word &left, const Word &right)
{
    if (op == TermOp::Equal && (left.bits.empty() || right.bits.empty()))
        return right.bits.empty() ? equalsNumber(left, right.offset) : equalsNumber(right, left.offset);
    const std::int64_t offset = std::min(left.offset, right.offset);
    const int width = widthOf(std::max(left.offset + left.largest, right.offset + right.largest) - offset);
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

Literal Gates::atMost(const Word &word, std::int64_t number)
{
    return compare(TermOp::Less, {number}, word) ^ 1;
}

void Gates::require(When when, Literal literal, int part)
{
    if (literal != yes)
        m_circuit.constraints.push_back({when, literal, part});
}

Word Gates::sum(const Word &left, const Word &right)
{
    const int width = std::max(count(left.bits), count(right.bits)) + 1;
    Word result{left.offset + right.offset, (std::int64_t{1} << width) - 1};
    Literal carry = no;
    for (int i = 0; i < width; ++i) {
        const Literal a = i < count(left.bits) ? left.bits[i] : no;
        const Literal b = i < count(right.bits) ? right.bits[i] : no;
        result.bits.push_back(same(same(a, b), carry));
        carry = any({all({a, b}), all({carry, any({a, b})})});
    }
    return result;
}

} // namespace fl::engine
