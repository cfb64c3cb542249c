// An expression that is shared or deep gets a name, so that the text grows only linearly with the system.

#include "checker/backends/printing/term_text.h"

namespace fl {
namespace {

class TermWriter
{
public:
    TermWriter(const std::vector<Term> &terms, const Spelling &spelling)
        : m_terms(terms), m_spelling(spelling)
    {
    }

    QByteArray text(TermId id) const
    {
        if (m_spelling.defined.contains(id))
            return m_spelling.defined[id];
        const Term &term = m_terms[id];
        switch (term.op) {
        case TermOp::False:
            return m_spelling.falsity;
        case TermOp::True:
            return m_spelling.truth;
        case TermOp::Number:
            return term.value < 0 ? '(' + QByteArray::number(term.value) + ')'
                                  : QByteArray::number(term.value);
        case TermOp::Now:
            return m_spelling.names[term.value];
        case TermOp::Next:
            return "next(" + m_spelling.names[term.value] + ')';
        case TermOp::Plus:
            return operand(term.operands[0]) + (term.value < 0 ? " - " : " + ") +
                   QByteArray::number(std::abs(qint64{term.value}));
        case TermOp::Equal:
            return comparison(term, m_spelling.equality);
        case TermOp::Less:
            return comparison(term, " < ");
        case TermOp::Not:
            return negation(term.operands[0]);
        case TermOp::And:
            return list(term, m_spelling.conjunction);
        case TermOp::Or:
            return list(term, m_spelling.disjunction);
        }
        return {};
    }

    /// Null unless `id` is a constant phase of `variable`.
    const char *phaseName(TermId id, int variable) const
    {
        const Term &term = m_terms[id];
        const bool named = term.op == TermOp::Number && term.value >= 0 && term.value < 3 &&
                           variable < count(m_spelling.phases) && m_spelling.phases[variable];
        return named ? phaseNames[term.value] : nullptr;
    }

private:
    QByteArray operand(TermId id) const
    {
        const bool bare = m_terms[id].operands.empty() || m_spelling.defined.contains(id);
        return bare ? text(id) : '(' + text(id) + ')';
    }

    QByteArray comparison(const Term &term, const QByteArray &sign) const
    {
        const Term &left = m_terms[term.operands[0]];
        const bool isVariable = left.op == TermOp::Now || left.op == TermOp::Next;
        const char *phase = isVariable ? phaseName(term.operands[1], left.value) : nullptr;
        return operand(term.operands[0]) + sign + (phase ? QByteArray(phase) : operand(term.operands[1]));
    }

    QByteArray negation(TermId id) const
    {
        const Term &term = m_terms[id];
        if (term.op == TermOp::Equal || term.op == TermOp::Less)
            return comparison(term, term.op == TermOp::Equal ? " != " : " >= ");
        return m_spelling.negation + '(' + text(id) + ')';
    }

    QByteArray list(const Term &term, const QByteArray &separator) const
    {
        QByteArray result;
        for (const TermId id : term.operands)
            result += (result.isEmpty() ? QByteArray() : separator) + operand(id);
        return result;
    }

    const std::vector<Term> &m_terms;
    const Spelling &m_spelling;
};

} // namespace

QByteArray termText(const std::vector<Term> &terms, TermId term, const Spelling &spelling)
{
    return TermWriter(terms, spelling).text(term);
}

QByteArray valueText(const std::vector<Term> &terms, TermId term, int variable, const Spelling &spelling)
{
    const TermWriter writer(terms, spelling);
    if (const char *phase = writer.phaseName(term, variable))
        return phase;
    return terms[term].operands.empty() ? writer.text(term) : '(' + writer.text(term) + ')';
}

std::vector<TermId> termsToName(const std::vector<Term> &terms, const std::vector<TermId> &roots)
{
    constexpr int largestShared = 60;
    constexpr int largest = 120;

    std::vector<int> uses(terms.size());
    for (const TermId root : roots)
        ++uses[root];
    for (TermId id = count(terms) - 1; id >= 0; --id) {
        for (const TermId operand : terms[id].operands)
            uses[operand] += uses[id] > 0 ? 1 : 0;
    }

    std::vector<TermId> named;
    std::vector<int> sizes(terms.size(), 1);
    for (TermId id = 0; id < count(terms); ++id) {
        if (uses[id] == 0)
            continue;
        for (const TermId operand : terms[id].operands)
            sizes[id] += sizes[operand];
        const bool isJunction = terms[id].op == TermOp::And || terms[id].op == TermOp::Or;
        if (isJunction && sizes[id] > (uses[id] > 1 ? largestShared : largest)) {
            named.push_back(id);
            sizes[id] = 1;
        }
    }
    return named;
}

} // namespace fl
