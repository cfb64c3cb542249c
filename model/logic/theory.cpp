// Expansion is bounded: a regulation that roles would make too large is an input error, not a wait.

#include "model/logic/theory.h"

#include "model/limits.h"
#include "model/logic/background_expansion.h"
#include "model/logic/clause_expansion.h"
#include "model/tr.h"

namespace fl {
namespace {

void findAlikeAgents(Theory &theory)
{
    const Regulation &regulation = *theory.regulation;
    std::vector<bool> mentioned(regulation.roles.size());
    for (const ActionDecl &action : regulation.actions) {
        for (const Reference &role : action.performers) {
            if (role.target != none)
                mentioned[role.target] = true;
        }
    }
    for (const Expr &expr : regulation.exprs) {
        if ((expr.isQuantifier() || expr.kind == ExprKind::BelongsTo) && expr.subject.target != none)
            mentioned[expr.subject.target] = true;
    }
    std::map<AgentRoles, std::vector<int>> alike;
    for (int agent = 0; agent < count(regulation.agents); ++agent) {
        AgentRoles roles = regulation.agents[agent];
        std::erase_if(roles, [&mentioned](int role) { return !mentioned[role]; });
        std::vector<int> &group = alike[roles];
        theory.rankAmongAlike.push_back(count(group));
        group.push_back(agent);
        theory.firstAlike.push_back(group[0]);
    }
}

} // namespace

int Theory::precursorsOf(const Cast &cast) const
{
    int most = 0;
    for (int i = 0; i < count(cast); ++i)
        most = std::max(most, cast[i] == none ? 0 : rankAmongAlike[cast[i]] - i);
    return most;
}

FormulaId Theory::timeIs(Grains time)
{
    if (!hasTerms())
        return Formulas::truth;
    return formulas.all({time == 0 ? Formulas::truth : formulas.ago(time, Formulas::truth),
                         formulas.negation(formulas.ago(time + 1, Formulas::truth))});
}

bool Theory::isOfCalendar(int action) const
{
    return std::ranges::any_of(background.actions[action].intervals,
                               [this](int interval) { return background.intervals[interval].repeatedly; });
}

bool Theory::isKindOf(int action, int wider) const
{
    const Action &kind = background.actions[action];
    const Action &whole = background.actions[wider];
    return std::ranges::binary_search(regulation->actions[kind.declaration].wider, whole.declaration) &&
           (kind.agent == whole.agent || kind.agent == none || whole.agent == none);
}

std::vector<const Claim *> Claim::leaves() const
{
    if (kind == Kind::Leaf)
        return {this};
    std::vector<const Claim *> all;
    for (const Claim &part : parts)
        append(all, part.leaves());
    return all;
}

const QString &Theory::actionName(int action) const
{
    return regulation->actions[background.actions[action].declaration].name.text;
}

const QString &Theory::intervalName(int interval) const
{
    return regulation->intervals[background.intervals[interval].declaration].name.text;
}

const QString &Theory::counterName(int counter) const
{
    return regulation->counters[background.counters[counter].declaration].name.text;
}

const FactDecl &Theory::factDeclaration(int fact) const
{
    return regulation->facts[background.facts[fact].declaration];
}

const QString &Theory::outputName(int action, int value) const
{
    return regulation->actions[background.actions[action].declaration].outputs[value].text;
}

std::vector<Diagnostic> warningsOf(const Theory &theory)
{
    std::vector<Diagnostic> warnings;
    warnings.reserve(theory.emptyRanges.size());
    for (const ExprId quantifier : theory.emptyRanges)
        warnings.push_back({Severity::Warning, theory.regulation->exprs[quantifier].span,
                            Tr::tr("This part applies to nobody: no kind of person has both its role and "
                                   "everything that it mentions.")});
    return warnings;
}

Expansion expand(std::shared_ptr<const Regulation> regulation, const std::vector<int> &switchedOff)
{
    auto theory = std::make_shared<Theory>();
    theory->regulation = std::move(regulation);
    findAlikeAgents(*theory);
    try {
        Grounder grounder(*theory);
        expandBackground(grounder);
        expandClauses(grounder, switchedOff);
        theory->emptyRanges = grounder.emptyRanges();
    } catch (const TooLarge &) {
        if (!theory->regulation->hasRoles())
            return {nullptr,
                    Diagnostic{Severity::Error, theory->regulation->priorities.front().span,
                               Tr::tr("A rule that prevails over another has too many parts, once its macros "
                                      "are written out. Write it as several simpler rules.")}};
        return {nullptr,
                Diagnostic{Severity::Error, theory->regulation->roleLines.back().span,
                           Tr::tr("Written out for its %1 kinds of agent, this regulation is too large: the "
                                  "limit is %2 parts. Mark roles that exclude each other as “disjoint”.")
                               .arg(count(theory->regulation->agents))
                               .arg(limits::expandedSize)}};
    }
    // A clause with no instance at all is a finding.
    const Regulation &written = *theory->regulation;
    for (int clause = 0; clause < count(written.clauses); ++clause) {
        if (theory->clauses[clause].hasNoInstance)
            std::erase_if(theory->emptyRanges, [&](ExprId id) {
                return written.clauses[clause].span.covers(written.exprs[id].span.begin);
            });
    }
    return {std::move(theory)};
}

} // namespace fl
