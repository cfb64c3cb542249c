// Each expression of the system becomes a literal of the circuit, and each variable's moves one constraint.

#include "checker/engine/circuit.h"

#include "checker/engine/clocks.h"
#include "checker/engine/gates.h"

namespace fl::engine {
namespace {

class Builder : Gates
{
public:
    Builder(const TransitionSystem &system, Circuit &circuit) : Gates(circuit), m_system(system) {}

    void run(bool withClocks)
    {
        for (const Variable &variable : m_system.variables) {
            m_circuit.firstBit.push_back(m_circuit.bits);
            m_circuit.bits += widthOf(variable.maximum - variable.minimum);
        }
        m_circuit.firstBit.push_back(m_circuit.bits);
        m_circuit.parts = m_system.ruleCount;
        const ClockBits clocks = withClocks ? addClockBits(m_system, m_circuit) : ClockBits();
        m_truths.reserve(m_system.terms.size());
        for (const Term &term : m_system.terms)
            m_truths.push_back(truthOf(term));
        for (int variable = 0; variable < count(m_system.variables); ++variable)
            moves(variable, m_circuit.parts++);
        for (const Condition &condition : m_system.conditions)
            require(condition.when, m_truths[condition.term],
                    condition.group != none ? condition.group : m_circuit.parts++);
        if (m_system.tick != none)
            m_circuit.tick = nowLiteral(m_circuit.firstBit[m_system.tick]);
        for (const Timer &timer : m_system.timers)
            m_circuit.timers.push_back({timer.kind, timer.length, m_circuit.firstBit[timer.expired],
                                        m_truths[timer.restarts], m_system.ruleCount + timer.expired});
        if (withClocks)
            runClocks(clocks, *this, m_circuit);
    }

private:
    Word wordOf(int index, bool next) const
    {
        const Variable &variable = m_system.variables[index];
        Word word{variable.minimum, variable.maximum - variable.minimum};
        for (int bit = m_circuit.firstBit[index]; bit < m_circuit.firstBit[index + 1]; ++bit)
            word.bits.push_back(next ? nextLiteral(bit) : nowLiteral(bit));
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

    const TransitionSystem &m_system;

    std::vector<Literal> m_truths;
};

} // namespace

bool Circuit::holds(Literal literal, const std::vector<bool> &now, const std::vector<bool> &next) const
{
    const int node = literal / 2;
    const bool value =
        isGate(literal)
            ? std::ranges::all_of(inputsOf(literal), [&](Literal input) { return holds(input, now, next); })
            : node > 0 && (node % 2 == 1 ? now : next)[(node - 1) / 2];
    return value != (literal % 2 == 1);
}

std::vector<bool> Circuit::valuesIn(const std::vector<bool> &now, const std::vector<bool> &next) const
{
    std::vector<bool> values(nodes());
    for (int bit = 0; bit < bits; ++bit) {
        values[nowLiteral(bit) / 2] = now[bit];
        values[nextLiteral(bit) / 2] = next[bit];
    }
    for (int node = firstGate(); node < nodes(); ++node)
        values[node] = std::ranges::all_of(
            inputsOf(2 * node), [&](Literal input) { return values[input / 2] != (input % 2 == 1); });
    return values;
}

Circuit toCircuit(const TransitionSystem &system, bool withClocks)
{
    Circuit circuit;
    Builder(system, circuit).run(withClocks);
    return circuit;
}

} // namespace fl::engine
