// A store of expressions over a system's variables (`Term`), in which the printers can substitute and
// simplify.

#pragma once

#include "checker/encoding/transition_system.h"

#include <map>
#include <tuple>
#include <unordered_map>

namespace fl {

/// The variables that some terms read, each list sorted.
struct Reads {
    std::vector<int> now{};
    std::vector<int> next{};
};

Reads readsOf(const std::vector<Term> &terms, const std::vector<TermId> &roots);

/// Terms for rewriting a transition system: each is stored once, and constants are folded.
class TermPool
{
public:
    static constexpr TermId falsity = 0;
    static constexpr TermId truth = 1;

    TermPool();

    const std::vector<Term> &terms() const { return m_terms; }
    const Term &operator[](TermId id) const { return m_terms[id]; }

    TermId add(Term term);
    TermId number(int value) { return add({TermOp::Number, value}); }
    TermId variable(int index) { return add({TermOp::Now, index}); }
    TermId has(int index, int value) { return add({TermOp::Equal, 0, {variable(index), number(value)}}); }
    TermId negation(TermId term) { return add({TermOp::Not, 0, {term}}); }
    TermId all(std::vector<TermId> terms) { return add({TermOp::And, 0, std::move(terms)}); }

    /// `term` with `value` in the place of a variable.
    TermId substituted(TermId term, int index, TermId value);
    /// Distinct terms that hold together exactly when `term` does.
    std::vector<TermId> conjunctsOf(TermId term);

private:
    TermId comparison(Term term);
    TermId junction(Term term);
    TermId store(Term term);
    TermId replaced(TermId term, std::unordered_map<TermId, TermId> &done);

    std::vector<Term> m_terms;
    std::map<std::tuple<TermOp, int, std::vector<TermId>>, TermId> m_index;
};

} // namespace fl
