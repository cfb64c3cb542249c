// Writing stops at a fixed length, since shared parts can make the text exponential.

#include "checker/backends/export/ltl_text.h"

namespace fl {
namespace {

constexpr int longestText = 100'000;

/// Pushes negations inward, which brings back the `always` and `or` that formulas are stored without.
class LtlWriter
{
public:
    LtlWriter(const Formulas &formulas, const LtlSpelling &spelling)
        : m_formulas(formulas), m_spelling(spelling)
    {
    }

    void write(FormulaId id, bool positive)
    {
        if (text.size() > longestText)
            return;
        const Formula &formula = m_formulas[id];
        if (formula.op == Op::True) {
            text += positive ? m_spelling.truth : m_spelling.falsity;
        } else if (formula.isAtom()) {
            text += positive ? m_spelling.atom(id) : "(! " + m_spelling.atom(id) + ')';
        } else if (formula.op == Op::Not) {
            write(formula.operands[0], !positive);
        } else if (formula.op == Op::And) {
            join(formula.operands, positive ? m_spelling.conjunction : m_spelling.disjunction, positive);
        } else if (formula.op == Op::Next) {
            prefix("X ", formula.operands[0], positive);
        } else if (formula.operands[0] == Formulas::truth) {
            prefix(positive ? m_spelling.eventually : m_spelling.always, formula.operands[1], positive);
        } else if (positive) {
            join(formula.operands, " U ", true);
        } else {
            prefix("! ", id, true);
        }
    }

    QByteArray text;

private:
    void prefix(const QByteArray &sign, FormulaId operand, bool positive)
    {
        text += '(' + sign;
        write(operand, positive);
        text += ')';
    }

    void join(std::span<const FormulaId> operands, const QByteArray &sign, bool positive)
    {
        for (int i = 0; i < count(operands); ++i) {
            text += i == 0 ? "(" : sign;
            write(operands[i], positive);
        }
        text += ')';
    }

    const Formulas &m_formulas;
    const LtlSpelling &m_spelling;
};

} // namespace

std::optional<QByteArray> ltlText(const Formulas &formulas, FormulaId formula, const LtlSpelling &spelling)
{
    LtlWriter writer(formulas, spelling);
    writer.write(formula, true);
    return writer.text.size() > longestText ? std::nullopt : std::optional(writer.text);
}

} // namespace fl
