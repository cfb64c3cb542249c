// Compares the occasions of two clauses, as checks 14 to 16 do: does one lie within the other, or do they
// cross?
//
// An occasion is more than some moments. "Students may enter" and "no tenant enters at night" cross, since
// each says something where the other is silent. So it has a formula for each case: each agent's copy of each
// kind of the act, with each amount that matters.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

struct Case {
    /// An action, or else the fact, interval or counter that a clause is about.
    Node element = none;
    int amount = none;

    bool operator<(const Case &other) const
    {
        return std::tie(element, amount) < std::tie(other.element, other.amount);
    }
};

class Occasion
{
public:
    void add(Formulas &formulas, Case which, FormulaId when);
    FormulaId in(Case which) const;
    const std::map<Case, FormulaId> &cases() const { return m_cases; }

private:
    std::map<Case, FormulaId> m_cases;
};

struct Overlap {
    enum class Kind { Apart, Equal, FirstWithin, SecondWithin, Crossing };

    Kind kind = Kind::Apart;
    /// That some moment is in both.
    FormulaId shared = Formulas::falsity;
    std::shared_ptr<const Failure> undecided{};
};

/// With no rules in force.
Overlap overlapOf(Inquiry &inquiry, const Occasion &first, const Occasion &second);

} // namespace fl
