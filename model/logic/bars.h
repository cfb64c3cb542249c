// Works out, as a formula, when a rule bars an act: `F(Pay & frozen)` bars Pay while frozen. A rule bars an
// act at a moment when a present demand, at its best, holds as things are but fails if the act is done now,
// with whatever result or fitting amount.

#pragma once

#include "model/logic/theory.h"

#include <map>

namespace fl {

struct Bar {
    int instance = none;
    FormulaId when = Formulas::falsity;
    /// The actions of which an earlier one would lift it, as in `occurred B`, `B at least D ago` and `B in
    /// the last D`.
    std::vector<int> liftedBy{};
};

class Bars
{
public:
    explicit Bars(Theory &theory);

    /// Takes a rule instance into account. Throws TooLarge.
    void add(int instance);
    /// The instances added that can bar the act, in their order. Call it once all are added.
    const std::vector<Bar> &on(FormulaId act);
    /// The same for one instance.
    Bar by(int instance, FormulaId act);
    /// The instances added that could be touched by doing the action, sorted.
    std::vector<int> near(int action) const;

private:
    FormulaId when(FormulaId demand, FormulaId act);

    Theory &m_theory;
    Formulas &m_formulas;
    std::map<int, std::vector<FormulaId>> m_demands;
    /// For each action, interval and counter, the instances whose present demands mention it.
    std::vector<std::vector<int>> m_onAction;
    std::vector<std::vector<int>> m_onInterval;
    std::vector<std::vector<int>> m_onCounter;
    /// For each action, the formulas of the `#` lines that mention it.
    std::vector<std::vector<FormulaId>> m_exclusions;
    std::map<FormulaId, std::vector<Bar>> m_known;
};

} // namespace fl
