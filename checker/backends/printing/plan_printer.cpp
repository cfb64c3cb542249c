// Prints the parts of a step plan (step_plan.h) that read alike in both languages: the declarations of its
// variables, and the assignments of each stage.

#include "checker/backends/printing/plan_printer.h"

#include "checker/backends/printing/comments.h"
#include "model/tr.h"

namespace fl {

PlanPrinter::PlanPrinter(const TransitionSystem &system, const ModelNotes &notes, const QByteArray &negation)
    : m_system(system), m_notes(notes), m_plan(planSteps(system, !notes.isEmpty()))
{
    m_spelling.negation = negation;
    for (int slot = 0; slot < m_plan.slotCount; ++slot) {
        const int variable = m_plan.variableOf(slot);
        if (variable == none)
            m_spelling.names.push_back("term" + QByteArray::number(slot - 2 * m_plan.variables));
        else
            m_spelling.names.push_back((slot == variable ? "" : "next_") + notes.identifier(variable));
        m_spelling.phases.push_back(variable != none &&
                                    system.variables[variable].role == VariableRole::Phase);
    }
}

void PlanPrinter::comment(const QString &text, const QByteArray &indent)
{
    if (!m_notes.isEmpty())
        m_out += commentLines(indent + "//", text);
}

void PlanPrinter::commentOn(const Stage &stage, const QByteArray &indent)
{
    if (m_notes.isEmpty())
        return;
    if (const int variable = m_plan.variableOf(stage.slot); variable != none)
        comment(m_notes.variables[variable].meaning, indent);
    for (const int rule : stage.rules)
        comment(Tr::tr("Tested here: %1").arg(m_notes.rules.value(rule)), indent);
}

void PlanPrinter::heading(const QStringList &commands)
{
    if (m_notes.isEmpty())
        return;
    for (const QString &paragraph : m_notes.heading)
        m_out += commentLines("//", paragraph) + "//\n";
    comment(Tr::tr("Each step chooses the next value of one variable after another, and fails if it breaks a "
                   "condition. An accepting cycle is a legal behaviour. To look for one, run:"));
    for (const QString &command : commands)
        m_out += "//     " + command.toUtf8() + '\n';
    m_out += '\n';
}

void PlanPrinter::declare(QByteArray (*declaration)(const QByteArray &, int, int))
{
    m_out += '\n';
    for (int i = 0; i < m_plan.variables; ++i) {
        const Variable &variable = m_system.variables[i];
        if (!m_notes.isEmpty())
            comment(m_notes.variables[i].meaning);
        m_out += declaration(m_spelling.names[i], variable.minimum, variable.maximum) + " = " +
                 QByteArray::number(variable.initialMinimum) + "; " +
                 declaration(m_spelling.names[m_plan.nextSlot(i)], variable.minimum, variable.maximum) +
                 ";\n";
    }
    if (m_plan.slotCount > 2 * m_plan.variables)
        comment(Tr::tr("The truth of long conditions, during a step."));
    for (int slot = 2 * m_plan.variables; slot < m_plan.slotCount; ++slot)
        m_out += declaration(m_spelling.names[slot], 0, 1) + ";\n";
    comment(Tr::tr("How many of the conditions that must hold again and again have held, each in its turn."));
    m_out += declaration("met", 0, count(m_plan.step.fairness)) + ";\n\n";
}

QByteArray PlanPrinter::assignment(int slot, TermId value) const
{
    return m_spelling.names[slot] + " = " + valueText(m_plan.terms.terms(), value, slot, m_spelling);
}

QByteArrayList PlanPrinter::effects(const Stage &stage, const Move &move) const
{
    QByteArrayList statements;
    if (stage.slot != none)
        statements += assignment(stage.slot, move.value);
    for (const int slot : stage.forgotten)
        statements += m_spelling.names[slot] + " = 0";
    return statements;
}

QByteArrayList PlanPrinter::arrival(const PlanPassage &passage) const
{
    QByteArrayList statements;
    for (int turn = 0; turn < count(passage.fairness); ++turn) {
        statements += "met = met + ((met == " + QByteArray::number(turn) + ") && (" +
                      text(passage.fairness[turn]) + "))";
    }
    for (const Assignment &one : passage.arrival)
        statements += assignment(one.slot, one.value);
    return statements;
}

} // namespace fl
