// Moves and conditions map straight onto INIT, INVAR, TRANS and FAIRNESS.

#include "checker/backends/nusmv/smv_printer.h"

#include "checker/backends/printing/comments.h"
#include "checker/backends/printing/system_shape.h"
#include "checker/backends/printing/term_text.h"
#include "model/tr.h"

namespace fl {
namespace {

class SmvPrinter
{
public:
    SmvPrinter(const TransitionSystem &system, const ModelNotes &notes)
        : m_system(system), m_notes(notes), m_order(choosingOrder(system))
    {
        for (int i = 0; i < count(system.variables); ++i) {
            m_spelling.names.push_back(notes.identifier(i));
            m_spelling.phases.push_back(system.variables[i].role == VariableRole::Phase);
        }
    }

    QByteArray print()
    {
        for (const QString &paragraph : m_notes.heading)
            m_out += commentLines("--", paragraph) + "--\n";
        comment(Tr::tr("To check it, run: %1").arg("NuSMV -dynamic model.smv"));
        m_out += "MODULE main\n";
        declare();
        define();
        for (const int variable : m_order)
            moves(variable);
        conditions();
        m_out += '\n';
        comment(Tr::tr("This is false if there is a legal behaviour, and the counterexample shows one."));
        m_out += "LTLSPEC FALSE\n";
        for (const ModelNotes::Claim &claim : m_notes.claims) {
            m_out += '\n' + commentLines("--", claim.meaning) + "LTLSPEC NAME " + claim.identifier +
                     " := " + claim.formula + '\n';
        }
        return m_out;
    }

private:
    void comment(const QString &text, const QByteArray &indent = {})
    {
        if (!m_notes.isEmpty())
            m_out += commentLines(indent + "--", text);
    }

    QByteArray text(TermId term) const { return termText(m_system.terms, term, m_spelling); }

    void declare()
    {
        if (!m_order.empty())
            m_out += "\nVAR\n";
        for (const int i : m_order) {
            if (!m_notes.isEmpty())
                comment(m_notes.variables[i].meaning, "    ");
            m_out += "    " + m_spelling.names[i] + " : " +
                     QByteArray::number(m_system.variables[i].minimum) + ".." +
                     QByteArray::number(m_system.variables[i].maximum) + ";\n";
        }
    }

    void define()
    {
        m_out += "\nDEFINE\n";
        for (int phase = 0; phase < 3; ++phase)
            m_out += "    " + QByteArray(phaseNames[phase]) + " := " + QByteArray::number(phase) + ";\n";
        std::vector<TermId> roots;
        for (const Variable &variable : m_system.variables) {
            for (const Move &move : variable.moves)
                roots.push_back(move.guard);
        }
        for (const Condition &condition : m_system.conditions)
            roots.push_back(condition.term);
        for (const TermId term : termsToName(m_system.terms, roots)) {
            const QByteArray name = "term" + QByteArray::number(m_spelling.defined.size());
            m_out += "    " + name + " := " + text(term) + ";\n";
            m_spelling.defined[term] = name;
        }
    }

    void moves(int index)
    {
        const Variable &variable = m_system.variables[index];
        const QByteArray &name = m_spelling.names[index];
        const QByteArray lowest = QByteArray::number(variable.initialMinimum);
        m_out += '\n';
        if (!m_notes.isEmpty())
            comment(m_notes.variables[index].meaning);
        if (variable.initialMinimum == variable.initialMaximum)
            m_out += "INIT " + name + " = " + lowest + '\n';
        else
            m_out +=
                "INIT " + name + " in " + lowest + ".." + QByteArray::number(variable.initialMaximum) + '\n';

        QByteArrayList options;
        for (const Move &move : variable.moves) {
            const bool always = m_system.terms[move.guard].op == TermOp::True;
            options += '(' + (always ? QByteArray() : '(' + text(move.guard) + ") & ") + "next(" + name +
                       ") = " + valueText(m_system.terms, move.value, index, m_spelling) + ')';
        }
        m_out += "TRANS " + (options.isEmpty() ? "FALSE" : options.join("\n    | ")) + '\n';
    }

    void conditions()
    {
        static const char *const keywords[] = {"INIT ", "INVAR ", "TRANS ", "FAIRNESS "};
        std::vector<Condition> conditions = m_system.conditions;
        std::stable_sort(conditions.begin(), conditions.end(),
                         [](const Condition &a, const Condition &b) { return a.group < b.group; });
        m_out += '\n';
        comment(Tr::tr("Only behaviours that go on for ever count."));
        m_out += "FAIRNESS TRUE\n";
        std::optional<int> group;
        for (const Condition &condition : conditions) {
            if (group != condition.group && !m_notes.isEmpty()) {
                m_out += '\n';
                comment(
                    m_notes.rules.value(condition.group, Tr::tr("The background, and what promises mean.")));
            }
            group = condition.group;
            m_out += keywords[static_cast<int>(condition.when)] + text(condition.term) + '\n';
        }
    }

    const TransitionSystem &m_system;
    const ModelNotes &m_notes;
    std::vector<int> m_order;
    Spelling m_spelling{"TRUE", "FALSE", "!", " & ", " | ", " = "};
    QByteArray m_out;
};

} // namespace

QByteArray printSmv(const TransitionSystem &system, const ModelNotes &notes)
{
    return SmvPrinter(system, notes).print();
}

} // namespace fl
