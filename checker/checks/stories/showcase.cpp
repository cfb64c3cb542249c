// Takes the first clauses one by one, and keeps each that can come into play in one behaviour with those
// before it.

#include "checker/checks/stories/showcase.h"

#include "checker/explain/spreading.h"

namespace fl {

namespace {

/// That its duty arises, or that the act which it restricts is done all the same, or that it is made use of.
std::vector<FormulaId> waysIntoPlay(Theory &theory, int clause)
{
    Formulas &formulas = theory.formulas;
    const ClauseMeaning &meaning = theory.clauses[clause];
    if (theory.regulation->clauses[clause].kind == ClauseKind::Permission) {
        const Claim *claim = &meaning.claim;
        while (!claim->parts.empty())
            claim = &claim->parts.front();
        return {claim->shown};
    }
    if (meaning.instances.empty())
        return {};
    const RuleInstance &instance = theory.instances[meaning.instances[0]];
    if (instance.once || instance.duties.empty())
        return {instance.strict};
    const Duty &duty = instance.duties[0];
    std::vector<FormulaId> ways;
    if (duty.prohibition && duty.kind == DutyKind::Immediate) {
        for (const FormulaId atom : formulas.atomsOf(duty.content)) {
            if (formulas[atom].isAct() && ways.empty())
                ways.push_back(formulas.eventually(theory.finished(formulas[atom].element)));
        }
    }
    if (duty.trigger != Formulas::truth)
        ways.push_back(formulas.eventually(duty.trigger));
    return ways;
}

} // namespace

Evidence showcaseOf(StorySearch &search, const Evidence &legal)
{
    constexpr int mostShown = 8;
    constexpr int mostSearches = 20;
    Theory &theory = search.theory();
    Evidence shown = legal;
    auto strict = std::make_shared<RuleSet>(*legal.rules);
    std::ranges::replace(*strict, Force::AsWritten, Force::Strict);
    shown.rules = strict;
    int searches = 0;
    for (int clause = 0;
         clause < count(*strict) && count(shown.concerned) < mostShown && searches < mostSearches; ++clause) {
        if ((*strict)[clause] == Force::Off &&
            theory.regulation->clauses[clause].kind != ClauseKind::Permission)
            continue;
        for (const FormulaId way : waysIntoPlay(theory, clause)) {
            Evidence wanted = shown;
            wanted.goal = theory.formulas.all({shown.goal, way});
            wanted.concerned.push_back(clause);
            ++searches;
            if (std::optional<Evidence> found = search.find(wanted)) {
                shown = std::move(*found);
                break;
            }
        }
    }
    if (shown.concerned.empty())
        return legal;
    shown = search.tidied(shown);
    return withBehaviour(shown, oneThingAtATime(theory, shown));
}

} // namespace fl
