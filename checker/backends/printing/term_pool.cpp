// Constants are folded as each expression is added, so that substituting a value makes an expression smaller.

#include "checker/backends/printing/term_pool.h"

#include <unordered_set>

namespace fl {

Reads readsOf(const std::vector<Term> &terms, const std::vector<TermId> &roots)
{
    Reads reads;
    std::unordered_set<TermId> seen;
    for (std::vector<TermId> waiting = roots; !waiting.empty();) {
        const TermId id = waiting.back();
        waiting.pop_back();
        if (!seen.insert(id).second)
            continue;
        const Term &term = terms[id];
        if (term.op == TermOp::Now || term.op == TermOp::Next)
            (term.op == TermOp::Now ? reads.now : reads.next).push_back(term.value);
        append(waiting, term.operands);
    }
    sortUnique(reads.now);
    sortUnique(reads.next);
    return reads;
}

TermPool::TermPool()
{
    store({TermOp::False});
    store({TermOp::True});
}

TermId TermPool::add(Term term)
{
    switch (term.op) {
    case TermOp::False:
        return falsity;
    case TermOp::True:
        return truth;
    case TermOp::Plus:
        if (const Term &operand = m_terms[term.operands[0]]; operand.op == TermOp::Number)
            return number(operand.value + term.value);
        break;
    case TermOp::Equal:
    case TermOp::Less:
        return comparison(std::move(term));
    case TermOp::Not:
        if (term.operands[0] <= truth)
            return term.operands[0] == truth ? falsity : truth;
        if (const Term &operand = m_terms[term.operands[0]]; operand.op == TermOp::Not)
            return operand.operands[0];
        break;
    case TermOp::And:
    case TermOp::Or:
        return junction(std::move(term));
    default:
        break;
    }
    return store(std::move(term));
}

TermId TermPool::comparison(Term term)
{
    const Term &left = m_terms[term.operands[0]];
    const Term &right = m_terms[term.operands[1]];
    const bool equal = term.op == TermOp::Equal;
    if (term.operands[0] == term.operands[1])
        return equal ? truth : falsity;
    if (left.op == TermOp::Number && right.op == TermOp::Number)
        return !equal && left.value < right.value ? truth : falsity;
    return store(std::move(term));
}

TermId TermPool::junction(Term term)
{
    const TermId neutral = term.op == TermOp::And ? truth : falsity;
    const TermId decisive = term.op == TermOp::And ? falsity : truth;
    std::erase(term.operands, neutral);
    sortUnique(term.operands);
    if (contains(term.operands, decisive))
        return decisive;
    if (term.operands.size() <= 1)
        return term.operands.empty() ? neutral : term.operands[0];

    // The engines' parsers recurse on each operand of a list.
    constexpr int widest = 32;
    if (count(term.operands) > widest) {
        const auto middle = term.operands.begin() + count(term.operands) / 2;
        term.operands = {junction({term.op, 0, {term.operands.begin(), middle}}),
                         junction({term.op, 0, {middle, term.operands.end()}})};
    }
    return store(std::move(term));
}

TermId TermPool::store(Term term)
{
    const auto [entry, isNew] = m_index.try_emplace({term.op, term.value, term.operands}, count(m_terms));
    if (isNew)
        m_terms.push_back(std::move(term));
    return entry->second;
}

TermId TermPool::substituted(TermId term, int index, TermId value)
{
    std::unordered_map<TermId, TermId> done{{variable(index), value}};
    return replaced(term, done);
}

TermId TermPool::replaced(TermId term, std::unordered_map<TermId, TermId> &done)
{
    if (const auto found = done.find(term); found != done.end())
        return found->second;
    Term copy = m_terms[term];
    for (TermId &operand : copy.operands)
        operand = replaced(operand, done);
    return done[term] = copy.operands == m_terms[term].operands ? term : add(std::move(copy));
}

std::vector<TermId> TermPool::conjunctsOf(TermId term)
{
    std::vector<TermId> conjuncts;
    std::unordered_set<TermId> seen{truth};
    for (std::vector<TermId> waiting{term}; !waiting.empty();) {
        const TermId id = waiting.back();
        waiting.pop_back();
        if (!seen.insert(id).second)
            continue;
        const Term part = m_terms[id];
        if (part.op == TermOp::And) {
            append(waiting, part.operands);
        } else if (part.op == TermOp::Not && m_terms[part.operands[0]].op == TermOp::Or) {
            const std::vector<TermId> excluded = m_terms[part.operands[0]].operands;
            for (const TermId operand : excluded)
                waiting.push_back(negation(operand));
        } else {
            conjuncts.push_back(id);
        }
    }
    return conjuncts;
}

} // namespace fl
