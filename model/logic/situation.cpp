// The formulas are those of "Duties and clashes" in docs/findings.md.

#include "model/logic/situation.h"

namespace fl {

bool haveSituation(const Duty &first, const Duty &second)
{
    return first.kind != DutyKind::Achievement || second.kind == DutyKind::Achievement;
}

FormulaId situation(Formulas &formulas, const Duty &first, const Duty &second, FormulaId steps)
{
    if (clashesOnlyAtOnce(first))
        return formulas.all({first.trigger, second.trigger, steps});
    const FormulaId held = inForceWhile(first);
    FormulaId both = formulas.all({held, second.trigger, steps});
    if (second.kind == DutyKind::Achievement) {
        both = formulas.all(
            {both, second.term > 0
                       ? formulas.negation(formulas.withinTerm(second.term, formulas.negation(held)))
                       : formulas.weakUntil(held, formulas.all({held, formulas.negation(second.window)}))});
    }
    return first.kind == DutyKind::Maintenance ? formulas.all({first.trigger, formulas.until(held, both)})
                                               : both;
}

FormulaId inForceWhile(const Duty &duty)
{
    return duty.kind == DutyKind::Maintenance ? duty.window : duty.trigger;
}

bool clashesOnlyAtOnce(const Duty &duty)
{
    return duty.kind == DutyKind::Achievement || duty.term > 0;
}

} // namespace fl
