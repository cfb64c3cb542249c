// Walks down the rule's formula, and looks for an action whose strategy settles each part.
//
// An action can finish at every third moment, and some of those may be taken by finishes that must stay. So
// one that is done as often as can be comes within five moments, and so meets any deadline of five grains or
// more.

#include "checker/shortcuts/remedies/strategy.h"

namespace fl {

namespace {

constexpr Grains longestGap = 5;

class StrategyFinder
{
public:
    StrategyFinder(const Theory &theory, const ActionUses &uses, int clause, Approach approach,
                   const std::function<bool(const Strategy &)> &fits)
        : m_formulas(theory.formulas), m_intervals(theory.background.intervals), m_uses(uses),
          m_clause(clause), m_approach(approach), m_fits(fits)
    {
    }

    Strategies strategies;

    bool keeps(FormulaId formula)
    {
        constexpr int mostParts = 200;
        m_budget = mostParts;
        return canBeMade(formula, true);
    }

private:
    bool follow(int action, Strategy::Kind kind, int amount = 0)
    {
        const Strategy wanted{m_uses.declarationOf(action), kind,
                              kind == Strategy::Kind::AtClosing ? m_clause : none, amount};
        const auto known = std::ranges::find(strategies, wanted.declaration, &Strategy::declaration);
        if (known != strategies.end())
            return *known == wanted;
        const ActionUses::Users &users = m_uses.of(wanted.declaration);
        if ((kind == Strategy::Kind::Never ? users.backgroundNeeds : users.backgroundMinds) ||
            !m_fits(wanted))
            return false;
        strategies.push_back(wanted);
        return true;
    }

    /// Whether the goal holds each time that some free action finishes: often, or as the `window` closes.
    bool canBring(FormulaId goal, bool positive, int window)
    {
        const Formula &node = m_formulas[goal];
        if (node.op == Op::Not)
            return canBring(node.operands[0], !positive, window);
        if (node.op == Op::And && !positive) {
            return std::ranges::any_of(node.operands, [&](FormulaId operand) {
                return m_formulas[operand].op == Op::Not &&
                       m_formulas[m_formulas[operand].operands[0]].isAct() &&
                       canBring(operand, false, window);
            });
        }
        const std::optional<int> amount = leastAmountOf(node);
        if (!amount || !positive)
            return false;
        if (window == none)
            return follow(node.element, Strategy::Kind::Often, *amount);
        if (node.op != Op::Finished)
            return false;
        // With two actions to close it, a window can close faster than any one action can finish.
        if (m_intervals[window].closers.size() > 1)
            return false;
        int &its = m_windows[node.element];
        if (its != 0 && its != window + 1)
            return false;
        its = window + 1;
        return follow(node.element, Strategy::Kind::AtClosing);
    }

    /// `is_I & !(is_I until ψ)` never holds if ψ comes as I closes, and again and again if I stays open.
    bool isMetAsItCloses(const Formula &both)
    {
        return std::ranges::any_of(both.operands, [&](FormulaId operand) {
            if (m_formulas[operand].op != Op::Not)
                return false;
            const Formula &until = m_formulas[m_formulas[operand].operands[0]];
            return until.op == Op::Until && m_formulas[until.operands[0]].op == Op::Open &&
                   contains(both.operands, until.operands[0]) &&
                   canBring(until.operands[1], true, m_formulas[until.operands[0]].element);
        });
    }

    bool canFail(const Formula &both)
    {
        const auto fails = [this](FormulaId operand) {
            const std::size_t before = strategies.size();
            if (canBeMade(operand, false))
                return true;
            strategies.resize(before);
            return false;
        };
        if (m_approach == Approach::Avoid)
            return std::ranges::any_of(both.operands, fails) || isMetAsItCloses(both);
        return isMetAsItCloses(both) || std::any_of(both.operands.rbegin(), both.operands.rend(), fails);
    }

    /// Whether the formula then holds, or fails, at every moment.
    bool canBeMade(FormulaId formula, bool positive)
    {
        const Formula &node = m_formulas[formula];
        if (--m_budget < 0)
            return false;
        switch (node.op) {
        case Op::True:
            return positive;
        case Op::Finished:
        case Op::Amount:
        case Op::Happening:
        case Op::Occurred:
            return !positive && follow(node.element, Strategy::Kind::Never);
        case Op::Not:
            return canBeMade(node.operands[0], !positive);
        case Op::And:
            return positive
                       ? std::ranges::all_of(node.operands,
                                             [this](FormulaId operand) { return canBeMade(operand, true); })
                       : canFail(node);
        case Op::Until:
        case Op::Within:
            return (positive &&
                    (node.op == Op::Until ? node.operands[0] == Formulas::truth : node.term >= longestGap) &&
                    canBring(node.operands.back(), true, none)) ||
                   canBeMade(node.operands.back(), positive);
        default:
            return false;
        }
    }

    const Formulas &m_formulas;
    const std::vector<Interval> &m_intervals;
    const ActionUses &m_uses;
    int m_clause;
    Approach m_approach;
    const std::function<bool(const Strategy &)> &m_fits;
    int m_budget = 0;
    /// For each copy that is done as an interval closes: that interval, counted from 1.
    QHash<int, int> m_windows;
};

} // namespace

std::optional<Strategies> strategiesFor(const Theory &theory, const ActionUses &uses, int clause, bool strict,
                                        Approach approach, const std::function<bool(const Strategy &)> &fits)
{
    StrategyFinder finder(theory, uses, clause, approach, fits);
    for (const int index : theory.clauses[clause].instances) {
        if (!finder.keeps(strict ? theory.instances[index].strict : theory.instances[index].formula))
            return std::nullopt;
    }
    return std::move(finder.strategies);
}

} // namespace fl
