// An own step is an act by which whoever owes a duty can lift a bar, such as giving notice before entering.
// It is taken as the second duty arises, unless it is barred itself.

#include "checker/checks/situations.h"

#include "model/logic/assumptions.h"
#include "model/logic/situation.h"
#include <set>

namespace fl {

Situations::Situations(Inquiry &inquiry, bool reparations)
    : m_inquiry(inquiry), m_reparations(reparations),
      m_hasParties(inquiry.regulation.hasRoles() ||
                   std::ranges::any_of(inquiry.regulation.actions,
                                       [](const ActionDecl &action) { return !action.party.isEmpty(); }))
{
}

std::vector<DutyRef> Situations::withFellows(DutyRef owed, int other) const
{
    std::vector<DutyRef> duties;
    for (const int each : instancesTakingPart(m_inquiry.theory, owed.instance, other)) {
        const RuleInstance &fellow = m_inquiry.theory.instances[each];
        if (fellow.clause == instance(owed).clause && fellow.written == instance(owed).written &&
            owed.index < count(fellow.duties))
            duties.push_back({each, owed.index});
    }
    return duties;
}

/// What whoever owes a duty can do to lift the bars of each other instance.
std::map<int, std::vector<int>> Situations::ownStepsOf(DutyRef owed) const
{
    std::map<int, std::vector<int>> steps;
    if (m_reparations || !m_hasParties)
        return steps;
    for (const FormulaId act : duty(owed).acts) {
        for (const auto &[barring, own] : ownStepsTowards(m_inquiry.theory, instance(owed), act,
                                                          std::bind_front(&Inquiry::barsOn, &m_inquiry)))
            append(steps[barring], own);
    }
    return steps;
}

std::vector<DutyPair> Situations::pairsWithOwnSteps(const std::vector<DutyRef> &duties) const
{
    std::map<int, std::set<int>> liftedRules;
    for (const DutyRef owed : duties) {
        for (const auto &[barring, steps] : ownStepsOf(owed))
            liftedRules[instance(owed).clause].insert(m_inquiry.theory.instances[barring].clause);
    }
    std::vector<DutyPair> pairs;
    for (const DutyRef owed : duties) {
        const auto lifted = liftedRules.find(instance(owed).clause);
        for (int other = 0; lifted != liftedRules.end() && other < count(duties); ++other) {
            if (lifted->second.contains(instance(duties[other]).clause) &&
                stepsAgainst(owed, duties[other].instance) != Formulas::truth)
                append(pairs, {{owed, duties[other]}, {duties[other], owed}});
        }
    }
    return pairs;
}

/// An event that concerns everybody gives the duty to whoever is barred too, who then takes their own steps.
FormulaId Situations::stepsAgainst(DutyRef owed, int barring) const
{
    Theory &theory = m_inquiry.theory;
    std::vector<FormulaId> taken;
    for (const DutyRef each : m_hasParties ? withFellows(owed, barring) : std::vector<DutyRef>()) {
        const std::vector<int> steps = ownStepsOf(each)[barring];
        for (const int step : steps)
            taken.push_back(theory.formulas.implies(
                each.instance == owed.instance ? Formulas::truth : duty(each).trigger,
                theory.formulas.any({theory.finished(step), m_inquiry.isStepBarred(each.instance, step)})));
    }
    return theory.formulas.all(taken);
}

FormulaId Situations::stepsIn(DutyPair pair) const
{
    const auto [first, second] = pair;
    const bool ariseTogether = duty(first).kind == duty(second).kind || clashesOnlyAtOnce(duty(first));
    return m_inquiry.theory.formulas.all(
        {stepsAgainst(second, first.instance),
         ariseTogether ? stepsAgainst(first, second.instance) : Formulas::truth});
}

FormulaId Situations::goalOf(DutyPair pair, FormulaId before) const
{
    Theory &theory = m_inquiry.theory;
    Formulas &formulas = theory.formulas;
    std::vector<FormulaId> parts{
        formulas.until(before, situation(formulas, duty(pair.first), duty(pair.second), stepsIn(pair)))};
    for (const int each : theory.hasTerms()
                              ? instancesTakingPart(theory, pair.first.instance, pair.second.instance)
                              : std::vector<int>())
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
