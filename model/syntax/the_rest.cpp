// "The rest" leaves out the clauses that claim the same rank, and those with which an order is stated
// already: by an exception, or by priorities at any remove. Among several documents it is the rest of one.

#include "model/syntax/the_rest.h"

namespace fl {

namespace {

/// For each clause, those that stand right above it and right below it.
struct Ranks {
    std::vector<std::vector<int>> above;
    std::vector<std::vector<int>> below;

    void add(int winner, int loser)
    {
        above[loser].push_back(winner);
        below[winner].push_back(loser);
    }
};

Ranks statedRanks(const Regulation &regulation)
{
    Ranks ranks{std::vector<std::vector<int>>(regulation.clauses.size()),
                std::vector<std::vector<int>>(regulation.clauses.size())};
    for (int clause = 0; clause < count(regulation.clauses); ++clause) {
        for (const int winner : regulation.clauses[clause].yieldsTo)
            ranks.add(winner, clause);
        for (const ExprId part : regulation.partsOf(regulation.clauses[clause].formula)) {
            const int exception = regulation.exprs[part].exception;
            for (const ClauseReference &reference :
                 exception == none ? ClauseList() : regulation.exceptions[exception]) {
                for (const int rule : reference.clauses)
                    ranks.add(clause, rule);
            }
        }
    }
    return ranks;
}

std::vector<bool> reachedFrom(int start, const std::vector<std::vector<int>> &steps)
{
    std::vector<bool> reached(steps.size());
    for (std::vector<int> pending{start}; !pending.empty();) {
        const int clause = pending.back();
        pending.pop_back();
        if (!reached[clause])
            append(pending, steps[clause]);
        reached[clause] = true;
    }
    return reached;
}

/// The clauses that are to prevail over the rest, or else to yield to it.
std::vector<bool> claimants(const Regulation &regulation, bool prevail)
{
    std::vector<bool> claims(regulation.clauses.size());
    for (const PriorityDecl &declared : regulation.priorities) {
        if (!isTheRest(prevail ? declared.yielding : declared.prevailing))
            continue;
        for (const ClauseReference &reference : prevail ? declared.prevailing : declared.yielding) {
            for (const int clause : reference.clauses)
                claims[clause] = true;
        }
    }
    return claims;
}

void rankClaimants(Regulation &regulation, Ranks &ranks, bool prevail)
{
    const std::vector<bool> claims = claimants(regulation, prevail);
    for (int clause = 0; clause < count(claims); ++clause) {
        if (!claims[clause])
            continue;
        regulation.clauses[clause].yieldsToTheRest = !prevail;
        const std::vector<bool> isRankedOtherwise = reachedFrom(clause, prevail ? ranks.above : ranks.below);
        for (int other = 0; other < count(claims); ++other) {
            if (claims[other] || isRankedOtherwise[other] ||
                regulation.clauses[other].kind == ClauseKind::Question ||
                regulation.documentOf(regulation.clauses[other].heading) !=
                    regulation.documentOf(regulation.clauses[clause].heading))
                continue;
            const auto [winner, loser] = prevail ? std::pair(clause, other) : std::pair(other, clause);
            ranks.add(winner, loser);
            regulation.clauses[loser].yieldsTo.push_back(winner);
        }
    }
}

} // namespace

bool isTheRest(const ClauseList &list)
{
    return list.size() == 1 && list[0].isTheRest;
}

void rankAgainstTheRest(Regulation &regulation)
{
    if (std::ranges::none_of(regulation.priorities, [](const PriorityDecl &declared) {
            return isTheRest(declared.prevailing) || isTheRest(declared.yielding);
        }))
        return;
    Ranks ranks = statedRanks(regulation);
    rankClaimants(regulation, ranks, true);
    rankClaimants(regulation, ranks, false);
    for (Clause &clause : regulation.clauses)
        sortUnique(clause.yieldsTo);
}

} // namespace fl
