// A rule that leaves the choice between two opposites calls for both, and so forbids neither.

#include "model/logic/opposites.h"

#include "model/logic/acts.h"

namespace fl {

FormulaId forbiddenMeanwhile(Theory &theory, const std::vector<Call> &calls, Priority &priority,
                             const std::vector<int> &winners)
{
    Formulas &formulas = theory.formulas;
    std::map<int, FormulaId> called;
    std::vector<int> actions;
    for (const Call &call : calls) {
        const auto [entry, isNew] = called.try_emplace(call.action, Formulas::falsity);
        entry->second = formulas.any({entry->second, call.when});
        if (isNew)
            actions.push_back(call.action);
    }
    std::vector<FormulaId> bans;
    // To have to answer is not to have to grant, although granting is a kind of answer.
    for (const int action : widestOf(theory, actions)) {
        const auto opposites = theory.background.opposites.find(action);
        for (const int opposite :
             opposites == theory.background.opposites.end() ? std::vector<int>() : opposites->second) {
            const FormulaId calledToo = called.contains(opposite) ? called[opposite] : Formulas::falsity;
            if (calledToo == called[action])
                continue;
            const FormulaId when = formulas.all({called[action], formulas.negation(calledToo)});
            bans.push_back(formulas.implies(
                formulas.given(Mark::Settled, when),
                priority.yieldContent(formulas.negation(theory.finished(opposite)), false, winners)));
        }
    }
    return formulas.all(bans);
}

} // namespace fl
