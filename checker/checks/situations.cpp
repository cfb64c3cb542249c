// An own step is an act by which whoever owes a duty can lift a bar, such as giving notice before entering.
// It is taken as the second duty arises, unless it is barred itself.

#include "checker/checks/situations.h"

#include "model/logic/assumptions.h"
#include "model/logic/situation.h"

namespace fl {

/// What whoever owes a duty can do to lift the bars of each other instance.
std::map<int, std::vector<int>> Situations::ownStepsOf(DutyRef owed) const
{
    std::map<int, std::vector<int>> steps;
    if (m_reparations || !m_inquiry.regulation.hasRoles())
        return steps;
    for (const FormulaId act : duty(owed).acts) {
        for (const Bar &bar : m_inquiry.barsOn(act)) {
            for (const int step : ownSteps(m_inquiry.theory, instance(owed), act, bar))
                steps[bar.instance].push_back(step);
        }
    }
    return steps;
}

std::vector<DutyPair> Situations::pairsWithOwnSteps(const std::vector<DutyRef> &duties) const
{
    std::vector<DutyPair> pairs;
    for (const DutyRef owed : duties) {
        const std::map<int, std::vector<int>> steps = ownStepsOf(owed);
        for (int other = 0; !steps.empty() && other < count(duties); ++other) {
            if (steps.contains(duties[other].instance))
                append(pairs, {{owed, duties[other]}, {duties[other], owed}});
        }
    }
    return pairs;
}

std::vector<int> Situations::stepsIn(DutyPair pair) const
{
    const auto [first, second] = pair;
    std::vector<int> steps = ownStepsOf(second)[first.instance];
    if (duty(first).kind == duty(second).kind || clashesOnlyAtOnce(duty(first)))
        append(steps, ownStepsOf(first)[second.instance]);
    sortUnique(steps);
    return steps;
}

FormulaId Situations::goalOf(DutyPair pair, FormulaId before) const
{
    Theory &theory = m_inquiry.theory;
    Formulas &formulas = theory.formulas;
    std::vector<FormulaId> taken;
    for (const int step : stepsIn(pair))
        taken.push_back(formulas.any({theory.finished(step), m_inquiry.isBarred(step)}));
    std::vector<FormulaId> parts{formulas.until(
        before, situation(formulas, duty(pair.first), duty(pair.second), formulas.all(taken)))};
    for (const int each : instancesTakingPart(theory, pair.first.instance, pair.second.instance))
        parts.push_back(m_inquiry.oneCase(each));
    return formulas.all(parts);
}

Question Situations::questionOf(DutyPair pair) const
{
    const auto [first, second] = pair;
    Rules rules =
        duty(first).fromReparation ? m_inquiry.inForce : m_inquiry.withStrict(instance(first).clause);
    if (!duty(second).fromReparation && m_inquiry.theory.clauses[instance(second).clause].repaired)
        rules = with(rules, instance(second).clause, Force::Strict);
    return {rules, goalOf(pair), &m_inquiry.lawful};
}

} // namespace fl
