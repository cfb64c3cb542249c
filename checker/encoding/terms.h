// Builds the expressions over a system's variables (`Term`), sharing equal ones and folding constants.

#pragma once

#include "checker/encoding/transition_system.h"
#include <unordered_map>

namespace fl {

class Terms
{
public:
    static constexpr TermId no = 0;
    static constexpr TermId yes = 1;

    /// `terms` is empty, or was built by another of its kind.
    explicit Terms(std::vector<Term> &terms);

    TermId number(int value) { return intern({TermOp::Number, value}); }
    TermId now(int variable) { return intern({TermOp::Now, variable}); }
    TermId next(int variable) { return intern({TermOp::Next, variable}); }
    TermId plus(TermId term, int amount)
    {
        return amount == 0 ? term : intern({TermOp::Plus, amount, {term}});
    }
    TermId equal(TermId left, TermId right) { return intern({TermOp::Equal, 0, {left, right}}); }
    TermId less(TermId left, TermId right) { return intern({TermOp::Less, 0, {left, right}}); }
    TermId is(int variable, int value) { return equal(now(variable), number(value)); }
    TermId willBe(int variable, int value) { return equal(next(variable), number(value)); }

    TermId negation(TermId term);
    TermId all(std::vector<TermId> terms) { return junction(TermOp::And, std::move(terms)); }
    TermId any(std::vector<TermId> terms) { return junction(TermOp::Or, std::move(terms)); }
    TermId implies(TermId condition, TermId consequence) { return any({negation(condition), consequence}); }
    /// Linear in the number of terms.
    TermId atMostOne(const std::vector<TermId> &terms);
    /// A term about this moment, said of the next.
    TermId shifted(TermId term);

private:
    TermId intern(Term term);
    TermId junction(TermOp op, std::vector<TermId> terms);
    TermId anyWithoutTwo(const std::vector<TermId> &terms, int begin, int end, std::vector<TermId> &neverTwo);

    std::vector<Term> &m_terms;
    std::unordered_multimap<Digest, TermId> m_index;
    std::unordered_map<TermId, TermId> m_shifted;
};

} // namespace fl
