// What the shortcuts for pairs of duties need from check 6 or 9. They may only spare it questions: whether a
// pair clashes is for the check to say.

#pragma once

#include "checker/search/premises.h"
#include "model/logic/bars.h"

namespace fl {

class ClashQuestions
{
public:
    virtual ~ClashQuestions() = default;

    /// Whether the check is of two duties from reparations. Otherwise it is of all other pairs.
    virtual bool isOfReparations() const = 0;
    /// That the pair's situation comes about.
    virtual FormulaId goalOf(DutyPair pair) const = 0;
    /// Own steps read the bars of any rule, so no argument about the two rules alone clears such a pair.
    virtual bool hasOwnSteps(DutyPair pair) const = 0;
    virtual std::vector<DutyPair> pairsWithOwnSteps(const std::vector<DutyRef> &duties) const = 0;
    virtual const std::vector<Bar> &barsOn(FormulaId act) = 0;

    virtual bool hasAnyFinding() const = 0;
    /// False if a clash of the two would add nothing to the findings so far.
    virtual bool isWorthAsking(DutyPair pair) const = 0;
    /// Reports the pair if it clashes. What needs no evidence is `asked`.
    virtual void judge(DutyPair pair, Oracle &asked) = 0;
    /// Those of the rules that are in a finding as a draft of their own. An impossibility clears pairs only
    /// if its rules have none: they are then an honest excuse.
    virtual std::vector<int> defectiveAmong(const std::vector<int> &rules) = 0;
    /// All the pairs of this rule stay undecided.
    virtual void leaveUndecided(int clause, const Answer &answer) = 0;
    virtual void advance(int done, int total) = 0;
};

} // namespace fl
