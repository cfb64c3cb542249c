// `a prevails over b`: what becomes of the content of b's duties, or of its occasion, where a is in the way.

#pragma once

#include "model/logic/bars.h"
#include "model/logic/figures.h"
#include "model/logic/running_duties.h"

namespace fl {

class Priority
{
public:
    explicit Priority(Theory &theory)
        : m_theory(theory), m_formulas(theory.formulas), m_bars(theory), m_figures(theory)
    {
    }

    /// Makes a clause one that can prevail, once it has been changed by whatever prevails over it. A release
    /// may be added before that too. Throws TooLarge.
    void add(int clause);

    /// A demand or a reparation, with the content of each of its duties changed. `winners` is sorted.
    FormulaId yield(FormulaId shape, const std::vector<int> &winners);
    /// The content of one duty.
    FormulaId yieldContent(FormulaId content, bool isAchievement, const std::vector<int> &winners);
    /// When a winner releases from an act that the content needs.
    FormulaId released(FormulaId content, const std::vector<int> &winners);
    /// The occasions of the winners that differ from it in a figure, less the parts that hold the figure.
    FormulaId overriding(const Stipulation &norm, const std::vector<int> &winners);
    /// When the winners bar what the shape asks for, and when they call for it.
    FormulaId blocked(FormulaId content, const std::vector<int> &winners);
    FormulaId demanded(FormulaId content, const std::vector<int> &winners);

private:
    FormulaId yieldToBars(FormulaId content, bool isAchievement, const std::vector<int> &winners);
    FormulaId calledFor(int action, const std::vector<int> &winners, bool byRulesOnly = false);
    FormulaId barred(FormulaId act, const std::vector<int> &winners);

    Theory &m_theory;
    Formulas &m_formulas;
    Bars m_bars;
    Figures m_figures;
    /// By `Figures::keyOf`, each with its clause.
    std::multimap<Digest, std::pair<int, Stipulation>> m_norms;
    std::map<int, std::vector<Claim>> m_releases;
    /// For each action: a clause that calls for it, and when.
    std::multimap<int, std::pair<int, FormulaId>> m_calls;
};

} // namespace fl
