// The behaviours that these checks find become the two baselines, on which every later question stands.

#include "checker/checks/consistency_checks.h"

#include "checker/results/verdict.h"
#include "checker/search/settler.h"
#include "checker/shortcuts/symmetry.h"

#include <numeric>

namespace fl {

namespace {

/// False, with a finding, if the background has no behaviour at all.
bool findLawlessBehaviour(Inquiry &inquiry)
{
    Settler settler(inquiry.network);
    for (Node node = 0; node < inquiry.network.node(NodeKind::Instance, 0); ++node) {
        const Answer answer = inquiry.network.isRestless(node, Force::AsWritten)
                                  ? settler.settle(inquiry.lawless, {node}, inquiry.oracle, inquiry.noRules)
                                  : Answer{Outcome::Yes};
        if (answer.undecided()) {
            inquiry.leaveUndecided(FindingKind::UnrealizableBackground, {}, answer);
            inquiry.provisional = true;
        } else if (answer.impossible()) {
            const Probe probe = [&](Oracle &oracle, const Rules &rules) {
                return oracle.ask({rules, Formulas::truth, &inquiry.lawless, {node}});
            };
            inquiry.add({FindingKind::UnrealizableBackground}, probe, inquiry.noRules);
            return false;
        }
    }
    inquiry.lawful = inquiry.lawless;
    return true;
}

std::vector<FormulaId> canFinish(Inquiry &inquiry, int action, std::vector<Cast> *casts = nullptr)
{
    std::vector<FormulaId> goals;
    for (const auto &[agent, finished] : inquiry.theory.performances[action]) {
        if (!standsForItsLike(inquiry, Cast{agent}))
            continue;
        goals.push_back(inquiry.theory.formulas.eventually(finished));
        if (casts != nullptr)
            casts->push_back({agent});
    }
    return goals;
}

void checkDeadAction(Inquiry &inquiry, int action)
{
    std::vector<Cast> performers;
    const std::vector<FormulaId> goals = canFinish(inquiry, action, &performers);
    std::vector<Cast> unable;
    std::vector<FormulaId> impossible;
    for (int i = 0; i < count(goals); ++i) {
        const Answer answer = inquiry.oracle.ask({inquiry.noRules, goals[i], &inquiry.lawless});
        if (answer.undecided()) {
            inquiry.leaveUndecided(FindingKind::DeadAction, {}, answer, action);
        } else if (answer.impossible()) {
            unable.push_back(performers[i]);
            impossible.push_back(goals[i]);
        }
    }
    if (goals.empty() || !unable.empty()) {
        inquiry.add({.kind = FindingKind::DeadAction, .action = action, .agents = inquiry.agentsOf(unable)},
                    Inquiry::anyOf(impossible, inquiry.lawless), inquiry.noRules);
    }
}

std::vector<Node> nodesOfRule(const Inquiry &inquiry, int clause)
{
    std::vector<Node> nodes;
    for (const int instance : inquiry.theory.clauses[clause].instances)
        nodes.push_back(inquiry.network.node(NodeKind::Instance, instance));
    return nodes;
}

void setAside(Inquiry &inquiry, const std::vector<int> &clauses)
{
    for (const int clause : clauses)
        inquiry.inForce = with(inquiry.inForce, clause, Force::Off);
    append(inquiry.report.setAside, clauses);
    sortUnique(inquiry.report.setAside);
}

/// The `rules`, of which `clause` is the last, allow no behaviour. Gives the guilty ones.
std::vector<int> reportContradiction(Inquiry &inquiry, Settler &settler, FindingKind kind, int clause,
                                     const Rules &rules, const std::vector<int> &core)
{
    const std::vector<Node> nodes = nodesOfRule(inquiry, clause);
    const Probe probe = [&](Oracle &oracle, const Rules &subset) {
        const auto trial = std::make_shared<Baseline>(inquiry.lawful);
        Answer answer = settler.settle(*trial, nodes, oracle, subset);
        answer.baseline = trial;
        return answer;
    };
    Guilt guilt = inquiry.findGuilty(probe, rules, core, inquiry.lawful);

    std::vector<Cast> casts;
    for (const Node node : inquiry.regulation.hasRoles() ? nodes : std::vector<Node>{}) {
        const RuleInstance &instance = inquiry.theory.instances[inquiry.network.index(node)];
        if (standsForItsLike(inquiry, instance) &&
            !settler.respects(inquiry.lawful, node, (*rules)[clause]) &&
            inquiry.oracle.ask({guilt.rules, Formulas::truth, &inquiry.lawful, {node}}).impossible())
            append(casts, instance.casts);
    }
    // With the only guilty rule left out there is nothing to show.
    if (guilt.clauses.size() == 1)
        guilt.evidence.clear();
    std::vector<int> guilty = guilt.clauses;
    inquiry.add({.kind = kind, .agents = inquiry.agentsOf(casts)}, std::move(guilt), probe);
    return guilty;
}

/// Can the rule be obeyed together with those before it? If not, it is set aside with the other guilty ones.
void checkWithEarlierRules(Inquiry &inquiry, Settler &settler, FindingKind kind, int clause,
                           const RuleSet &all)
{
    auto rules = std::make_shared<RuleSet>(all);
    std::fill(rules->begin() + clause + 1, rules->end(), Force::Off);
    const Answer answer = settler.settle(inquiry.lawful, nodesOfRule(inquiry, clause), inquiry.oracle, rules);
    if (answer.possible())
        return;
    if (answer.impossible()) {
        setAside(inquiry, reportContradiction(inquiry, settler, kind, clause, rules, answer.core));
    } else {
        inquiry.leaveUndecided(kind, {clause}, answer);
        inquiry.provisional = true;
    }
    setAside(inquiry, {clause});
}

/// Takes the rules one at a time in file order, so a contradiction is found at its last rule.
void checkRulesTogether(Inquiry &inquiry, FindingKind kind, Force force)
{
    Settler settler(inquiry.network);
    Rules all = inquiry.allTaken(force);
    for (int clause = 0; clause < count(*all); ++clause) {
        if ((*all)[clause] == Force::Off)
            continue;
        // A component that is made under all the rules will not need making again for a later one.
        if (!settler.settle(inquiry.lawful, nodesOfRule(inquiry, clause), inquiry.oracle, all).possible()) {
            checkWithEarlierRules(inquiry, settler, kind, clause, *all);
            all = inquiry.allTaken(force);
        }
        inquiry.advance(clause, count(*all));
    }
}

} // namespace

/// Row 1: with no rules, there is no behaviour in which any action finishes. A draft of facts alone needs
/// none, but a blank one must not pass for coherent.
bool checkUnrealizableBackground(Inquiry &inquiry)
{
    if (!findLawlessBehaviour(inquiry))
        return false;
    if (inquiry.regulation.actions.empty() && !isBlank(inquiry.regulation))
        return true;
    std::vector<FormulaId> goals;
    for (int action = 0; action < count(inquiry.regulation.actions); ++action)
        append(goals, canFinish(inquiry, action));
    const Probe anyFinishes = Inquiry::anyOf(goals, inquiry.lawless);
    const Answer answer = anyFinishes(inquiry.oracle, inquiry.noRules);
    if (answer.impossible())
        inquiry.add({FindingKind::UnrealizableBackground}, anyFinishes, inquiry.noRules);
    else if (answer.undecided())
        inquiry.leaveUndecided(FindingKind::UnrealizableBackground, {}, answer);
    return !answer.impossible();
}

/// Row 2: with no rules, this action can never finish.
void checkDeadActions(Inquiry &inquiry)
{
    const std::vector<int> actions = inquiry.actionsInFocus();
    std::vector<Question> questions;
    for (const int action : actions) {
        for (const FormulaId goal : canFinish(inquiry, action))
            questions.push_back({inquiry.noRules, goal, &inquiry.lawless});
    }
    inquiry.askAll(questions);
    for (const int action : actions)
        checkDeadAction(inquiry, action);
}

/// Row 3: the rules together allow no behaviour.
void checkNoLegalBehaviour(Inquiry &inquiry)
{
    checkRulesTogether(inquiry, FindingKind::NoLegalBehaviour, Force::AsWritten);
}

/// Row 4: their strict forms together allow none.
void checkContradictingObligations(Inquiry &inquiry)
{
    if (inquiry.hasReparations())
        checkRulesTogether(inquiry, FindingKind::ContradictingObligations, Force::Strict);
}

Answer settleBackground(Inquiry &inquiry, Baseline &baseline)
{
    std::vector<Node> nodes(inquiry.network.node(NodeKind::Instance, 0));
    std::iota(nodes.begin(), nodes.end(), 0);
    return Settler(inquiry.network).settle(baseline, nodes, inquiry.oracle, inquiry.noRules);
}

} // namespace fl
