// Takes a rule's formula apart just as the rule is split into duties, changes the content of each duty, and
// puts it together again.

#include "model/logic/priority.h"

#include "model/logic/acts.h"
#include "model/logic/shape.h"

namespace fl {

void Priority::add(int clause)
{
    const ClauseMeaning &meaning = m_theory.clauses[clause];
    const ClauseKind kind = m_theory.regulation->clauses[clause].kind;
    std::vector<Call> calls;
    std::vector<Stipulation> norms;
    m_releases.erase(clause);
    for (const Claim *leaf :
         kind == ClauseKind::Rule ? std::vector<const Claim *>() : meaning.claim.leaves()) {
        if (kind == ClauseKind::Release) {
            m_releases[clause].push_back(*leaf);
            continue;
        }
        append(calls, callsOfPermission(m_theory, useOf(m_formulas, *leaf)));
        norms.push_back(stipulationOf(m_formulas, *leaf));
    }
    for (const int instance : meaning.instances) {
        m_bars.add(instance);
        append(calls, callsOf(m_formulas, m_theory.instances[instance]));
        for (const Duty &duty : m_theory.instances[instance].duties)
            norms.push_back(stipulationOf(m_formulas, duty));
    }
    for (const Call &call : calls)
        m_calls.insert({call.action, {clause, call.when}});
    for (const Stipulation &norm : norms) {
        if (const Digest key = m_figures.keyOf(norm); key != 0)
            m_norms.insert({key, {clause, norm}});
    }
}

FormulaId Priority::calledFor(int action, const std::vector<int> &winners, bool byRulesOnly)
{
    std::vector<FormulaId> cases;
    for (auto [call, end] = m_calls.equal_range(action); call != end; ++call) {
        const auto [clause, when] = call->second;
        if (std::ranges::binary_search(winners, clause) &&
            (!byRulesOnly || m_theory.regulation->clauses[clause].kind == ClauseKind::Rule))
            cases.push_back(when);
    }
    return m_formulas.any(cases);
}

FormulaId Priority::demanded(FormulaId content, const std::vector<int> &winners)
{
    std::vector<FormulaId> cases;
    for (const int action : widestOf(m_theory, actionsOf(m_formulas, actsOf(m_formulas, content, true))))
        cases.push_back(calledFor(action, winners, true));
    return m_formulas.any(cases);
}

FormulaId Priority::released(FormulaId content, const std::vector<int> &winners)
{
    std::vector<FormulaId> cases;
    for (const auto &[clause, releases] : m_releases) {
        for (const Claim &release :
             std::ranges::binary_search(winners, clause) ? std::span(releases) : std::span<const Claim>()) {
            if (needsReleasedAct(m_formulas, content, release.content))
                cases.push_back(release.occasion);
        }
    }
    return m_formulas.any(cases);
}

/// A winner that is about a mere kind of the act leaves the other kinds as they were.
FormulaId Priority::overriding(const Stipulation &norm, const std::vector<int> &winners)
{
    const auto actionsIn = [this](const Stipulation &each) {
        return actionsOf(m_formulas, m_formulas.atomsOf(each.content));
    };
    std::vector<FormulaId> cases;
    for (auto [entry, end] = m_norms.equal_range(m_norms.empty() ? 0 : m_figures.keyOf(norm)); entry != end;
         ++entry) {
        const auto &[clause, winning] = entry->second;
        const std::optional<Difference> difference = std::ranges::binary_search(winners, clause)
                                                         ? m_figures.differenceOf(winning, norm)
                                                         : std::nullopt;
        if (!difference || !std::ranges::includes(actionsIn(winning), actionsIn(norm)))
            continue;
        std::vector<FormulaId> parts = m_formulas.conjunctsOf(winning.occasion);
        std::erase_if(parts, [&](FormulaId part) {
            bool holdsFigure = false;
            visitParts(m_formulas, part, [&](FormulaId inner, bool) {
                return !(holdsFigure = holdsFigure || inner == difference->first);
            });
            return holdsFigure && difference->isInOccasion;
        });
        cases.push_back(m_formulas.all(parts));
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

FormulaId Priority::blocked(FormulaId content, const std::vector<int> &winners)
{
    const FormulaId withAll = withActs(m_formulas, content, true, [](FormulaId) { return Formulas::truth; });
    const FormulaId withUnbarred = withActs(
        m_formulas, content, true, [&](FormulaId act) { return m_formulas.negation(barred(act, winners)); });
    return withAll == withUnbarred
               ? Formulas::falsity
               : m_formulas.plain(m_formulas.all({withAll, m_formulas.negation(withUnbarred)}));
}

FormulaId Priority::yieldContent(FormulaId content, bool isAchievement, const std::vector<int> &winners)
{
    if (winners.empty())
        return content;
    return exempted(m_formulas, yieldToBars(content, isAchievement, winners), released(content, winners));
}

FormulaId Priority::yieldToBars(FormulaId content, bool isAchievement, const std::vector<int> &winners)
{
    if (actsOf(m_formulas, content, true).empty()) {
        return withActs(m_formulas, content, false, [&](FormulaId act) {
            const FormulaId called = calledFor(m_formulas[act].element, winners);
            return m_formulas.all({m_formulas.given(Mark::Settled, m_formulas.negation(called)), act});
        });
    }
    const FormulaId free = m_formulas.given(Mark::Settled, m_formulas.negation(blocked(content, winners)));
    if (free == Formulas::truth)
        return content;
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
