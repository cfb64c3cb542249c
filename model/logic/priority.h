// `a prevails over b`: what becomes of the content of b's duties, where a is in the way.

#pragma once

#include "model/logic/bars.h"
#include "model/logic/running_duties.h"

namespace fl {

class Priority
{
public:
    explicit Priority(Theory &theory) : m_theory(theory), m_formulas(theory.formulas), m_bars(theory) {}

    /// Makes a clause one that can prevail, once it has been changed by whatever prevails over it. `uses`
    /// are the shapes of a permission's `φ & γ`. Throws TooLarge.
    void add(int clause, const std::vector<FormulaId> &uses);

    /// A demand or a reparation, with the content of each of its duties changed. `winners` is sorted.
    FormulaId yield(FormulaId shape, const std::vector<int> &winners);
    /// The content of one duty.
    FormulaId yieldContent(FormulaId content, bool isAchievement, const std::vector<int> &winners);

private:
    FormulaId calledFor(int action, const std::vector<int> &winners);
    FormulaId barred(FormulaId act, const std::vector<int> &winners);

    Theory &m_theory;
    Formulas &m_formulas;
    Bars m_bars;
    /// For each action: a clause that calls for it, and when.
    std::multimap<int, std::pair<int, FormulaId>> m_calls;
};

} // namespace fl
