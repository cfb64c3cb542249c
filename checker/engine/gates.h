// Builds the gates of a circuit, sharing equal ones, and compares and adds integers with them.

#pragma once

#include "checker/engine/circuit.h"

#include <map>

namespace fl::engine {

/// An integer: `offset` plus an unsigned number of at most `largest`. Adding a constant is free.
struct Word {
    std::int64_t offset = 0;
    std::int64_t largest = 0;
    std::vector<Literal> bits{};
};

int widthOf(std::int64_t largest);

class Gates
{
public:
    static constexpr Literal no = 0;
    static constexpr Literal yes = 1;

    explicit Gates(Circuit &circuit) : m_circuit(circuit) {}

    Literal all(std::vector<Literal> inputs);
    Literal any(std::vector<Literal> inputs);
    Literal same(Literal a, Literal b);
    Literal equalsNumber(const Word &word, std::int64_t number);
    /// Equal or Less.
    Literal compare(TermOp op, const Word &left, const Word &right);
    Literal atMost(const Word &word, std::int64_t number);
    Word sum(const Word &left, const Word &right);
    void require(When when, Literal literal, int part);

protected:
    Circuit &m_circuit;

private:
    std::vector<Literal> bitsFrom(const Word &word, std::int64_t offset, int width);

    std::map<std::vector<Literal>, Literal> m_gates;
};

} // namespace fl::engine
