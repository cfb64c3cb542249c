// It stops at the first finding, or after so many pairs. The rest of the check asks about these pairs again.

#include "checker/shortcuts/likeliest_pairs.h"

namespace fl {

void judgeLikeliestPairs(Premises &premises, ClashQuestions &check, const std::vector<DutyRef> &duties)
{
    constexpr int largeDraft = 1000;
    constexpr int mostPairs = 200;
    if (count(duties) <= largeDraft || check.hasAnyFinding())
        return;
    int pairs = 0;
    for (const DutyRef owed : duties) {
        if (premises.duty(owed).kind != DutyKind::Achievement)
            continue;
        for (const FormulaId act : premises.duty(owed).acts) {
            for (const Bar &bar : check.barsOn(act)) {
                const RuleInstance &barring = premises.theory.instances[bar.instance];
                if (barring.clause == premises.instanceOf(owed).clause || barring.duties.empty() ||
                    barring.duties[0].kind == DutyKind::Achievement)
                    continue;
                check.judge({{bar.instance, 0}, owed}, premises.oracle);
                if (++pairs == mostPairs || check.hasAnyFinding())
                    return;
            }
        }
    }
}

} // namespace fl
