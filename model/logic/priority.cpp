// Takes a rule's formula apart just as the rule is split into duties, changes the content of each duty, and
// puts it together again.

#include "model/logic/priority.h"

#include "model/logic/shape.h"

namespace fl {

void Priority::add(int clause, const std::vector<FormulaId> &uses)
{
    std::vector<Call> calls;
    for (const FormulaId use : uses)
        append(calls, callsOfPermission(m_theory, use));
    for (const int instance : m_theory.clauses[clause].instances) {
        m_bars.add(instance);
        append(calls, callsOf(m_formulas, m_theory.instances[instance]));
    }
    for (const Call &call : calls)
        m_calls.insert({call.action, {clause, call.when}});
}

FormulaId Priority::calledFor(int action, const std::vector<int> &winners)
{
    std::vector<FormulaId> cases;
    for (auto [call, end] = m_calls.equal_range(action); call != end; ++call) {
        if (std::ranges::binary_search(winners, call->second.first))
            cases.push_back(call->second.second);
    }
    return m_formulas.any(cases);
}

FormulaId Priority::barred(FormulaId act, const std::vector<int> &winners)
{
    std::vector<FormulaId> cases;
    for (const int instance : m_bars.near(m_formulas[act].element)) {
        if (std::ranges::binary_search(winners, m_theory.instances[instance].clause))
            cases.push_back(m_bars.by(instance, act).when);
    }
    return m_formulas.any(cases);
}

FormulaId Priority::yieldContent(FormulaId content, bool isAchievement, const std::vector<int> &winners)
{
    if (winners.empty())
        return content;
    if (actsOf(m_formulas, content, true).empty()) {
        return withActs(m_formulas, content, false, [&](FormulaId act) {
            const FormulaId called = calledFor(m_formulas[act].element, winners);
            return m_formulas.all({m_formulas.given(Mark::Settled, m_formulas.negation(called)), act});
        });
    }
    const FormulaId withAll = withActs(m_formulas, content, true, [](FormulaId) { return Formulas::truth; });
    const FormulaId withUnbarred = withActs(
        m_formulas, content, true, [&](FormulaId act) { return m_formulas.negation(barred(act, winners)); });
    if (withAll == withUnbarred)
        return content;
    const FormulaId blocked = m_formulas.plain(m_formulas.all({withAll, m_formulas.negation(withUnbarred)}));
    const FormulaId free = m_formulas.given(Mark::Settled, m_formulas.negation(blocked));
    if (!isAchievement)
        return m_formulas.implies(free, content);
    const FormulaId unmet = m_formulas.negation(content);
    return m_formulas.negation(m_formulas.until(unmet, m_formulas.all({free, unmet})));
}

FormulaId Priority::yield(FormulaId shape, const std::vector<int> &winners)
{
    if (winners.empty())
        return shape;
    return rewritten(m_formulas, shape, [&](FormulaId part, bool positive) -> std::optional<FormulaId> {
        const Formula node = m_formulas[part];
        const auto isContent = [this](FormulaId operand) { return m_formulas[operand].op != Op::Given; };
        if (node.op == Op::Given)
            return part;
        if (node.op == Op::Not ||
            (node.op == Op::And && (positive || std::ranges::count_if(node.operands, isContent) == 1)))
            return std::nullopt;
        const auto changed = [&](FormulaId content, bool isAchievement) {
            return positive ? yieldContent(content, isAchievement, winners)
                            : m_formulas.negation(yieldContent(m_formulas.negation(content), false, winners));
        };
        if (!isWindowed(m_formulas, node))
            return changed(part, false);
        std::vector<FormulaId> operands(node.operands.begin(), node.operands.end());
        operands.back() = changed(operands.back(), true);
        return m_formulas.withOperands(part, operands);
    });
}

} // namespace fl
