// The operands of `&` and `|` are sorted, so that one condition written in two orders is stored once.

#include "checker/encoding/terms.h"

namespace fl {

Terms::Terms(std::vector<Term> &terms) : m_terms(terms)
{
    constexpr int usualSize = 256;
    m_terms.reserve(usualSize);
    m_index.reserve(usualSize);
    if (!m_terms.empty())
        return;
    intern({TermOp::False});
    intern({TermOp::True});
}

TermId Terms::intern(Term term)
{
    Digest digest = mix(static_cast<Digest>(term.op), term.value);
    for (const TermId operand : term.operands)
        digest = mix(digest, operand);
    for (auto [same, end] = m_index.equal_range(digest); same != end; ++same) {
        const Term &known = m_terms[same->second];
        if (known.op == term.op && known.value == term.value && known.operands == term.operands)
            return same->second;
    }
    m_index.emplace(digest, count(m_terms));
    m_terms.push_back(std::move(term));
    return count(m_terms) - 1;
}

TermId Terms::negation(TermId term)
{
    if (term == yes || term == no)
        return term == yes ? no : yes;
    return m_terms[term].op == TermOp::Not ? m_terms[term].operands[0] : intern({TermOp::Not, 0, {term}});
}

TermId Terms::junction(TermOp op, std::vector<TermId> terms)
{
    const TermId neutral = op == TermOp::And ? yes : no;
    if (contains(terms, negation(neutral)))
        return negation(neutral);
    std::erase(terms, neutral);
    sortUnique(terms);
    if (terms.size() < 2)
        return terms.empty() ? neutral : terms[0];
    return intern({op, 0, std::move(terms)});
}

TermId Terms::anyWithoutTwo(const std::vector<TermId> &terms, int begin, int end,
                            std::vector<TermId> &neverTwo)
{
    if (end - begin == 1)
        return terms[begin];
    const int middle = (begin + end) / 2;
    const TermId left = anyWithoutTwo(terms, begin, middle, neverTwo);
    const TermId right = anyWithoutTwo(terms, middle, end, neverTwo);
    neverTwo.push_back(negation(all({left, right})));
    return end - begin == count(terms) ? no : any({left, right});
}

TermId Terms::atMostOne(const std::vector<TermId> &terms)
{
    std::vector<TermId> neverTwo;
    if (terms.size() > 1)
        anyWithoutTwo(terms, 0, count(terms), neverTwo);
    return all(std::move(neverTwo));
}

TermId Terms::shifted(TermId term)
{
    if (const auto known = m_shifted.find(term); known != m_shifted.end())
        return known->second;
    Term copy = m_terms[term];
    if (copy.op == TermOp::Now)
        copy.op = TermOp::Next;
    for (TermId &operand : copy.operands)
        operand = shifted(operand);
    return m_shifted[term] = intern(std::move(copy));
}

} // namespace fl
