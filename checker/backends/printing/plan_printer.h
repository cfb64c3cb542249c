// The base of the Promela and DVE printers. Both print a step plan, with C's comments and C's assignments.

#pragma once

#include "checker/backends/printing/model_notes.h"
#include "checker/backends/printing/step_plan.h"
#include "checker/backends/printing/term_text.h"

namespace fl {

class PlanPrinter
{
protected:
    PlanPrinter(const TransitionSystem &system, const ModelNotes &notes, const QByteArray &negation);

    /// Both write nothing into a model without notes.
    void comment(const QString &text, const QByteArray &indent = {});
    void commentOn(const Stage &stage, const QByteArray &indent);
    /// The heading, and the commands that check the model.
    void heading(const QStringList &commands);
    /// Declares each slot and the fairness counter, as `declaration` spells a name and its range.
    void declare(QByteArray (*declaration)(const QByteArray &name, int minimum, int maximum));

    QByteArray text(TermId term) const { return termText(m_plan.terms.terms(), term, m_spelling); }
    QByteArrayList effects(const Stage &stage, const Move &move) const;
    QByteArrayList arrival(const PlanPassage &passage) const;
    /// The value of the counter `met` once every fairness condition has been.
    QByteArray allMet() const { return QByteArray::number(count(m_plan.step.fairness)); }

    const TransitionSystem &m_system;
    const ModelNotes &m_notes;
    StepPlan m_plan;
    Spelling m_spelling;
    QByteArray m_out;

private:
    QByteArray assignment(int slot, TermId value) const;
};

} // namespace fl
