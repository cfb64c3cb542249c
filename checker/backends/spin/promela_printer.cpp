// The model is one Promela process, which makes each step by going through the stages of step_plan.h.

#include "checker/backends/spin/promela_printer.h"

#include "checker/backends/printing/plan_printer.h"
#include "model/tr.h"

#include <bit>

namespace fl {
namespace {

QByteArray promelaDeclaration(const QByteArray &name, int minimum, int maximum)
{
    if (minimum < 0 || maximum > 0xffff)
        return "int " + name;
    return "unsigned " + name + " : " +
           QByteArray::number(std::bit_width(static_cast<unsigned>(maximum) | 1U));
}

/// One process and no never claim. The accepting label is on a statement that can always run, so that
/// no dead end is ever accepting, whatever SPIN does to extend it.
class PromelaPrinter : PlanPrinter
{
public:
    PromelaPrinter(const TransitionSystem &system, const ModelNotes &notes) : PlanPrinter(system, notes, "!")
    {
    }

    QByteArray print()
    {
        const QString vector = QString::number(1024 + 4 * m_plan.slotCount);
        heading({"spin -a model.pml", "cc -O2 -DNOREDUCE -DVECTORSZ=" + vector + " -o pan pan.c",
                 "./pan -a -n -m1000000", "./pan -S"});
        for (int phase = 0; phase < 3; ++phase)
            m_out += "#define " + QByteArray(phaseNames[phase]) + ' ' + QByteArray::number(phase) + '\n';
        declare(promelaDeclaration);

        m_out += "active proctype behaviour()\n{\n";
        comment(Tr::tr("The first moment."), "    ");
        passage(m_plan.first, "    ", "skip", false);
        m_out += ";\nmoment:\n    do\n    :: met == " + allMet() + " ->\n";
        m_out += m_notes.claims.empty() ? "accept_round:\n"
                                        : "#ifdef CLAIMS\nround:\n#else\naccept_round:\n#endif\n";
        m_out += "        met = 0\n    ::\n";
        comment(Tr::tr("From one moment to the next."), "        ");
        passage(m_plan.step, "        ", "met < " + allMet(), true);
        m_out += "\n    od;\n";
        deadEnd();
        m_out += "}\n";
        claims();
        return m_out;
    }

private:
    /// SPIN stores no state inside an atomic sequence, and so cannot see there that two steps have come
    /// to the same thing. A pause after every few actions keeps the tries for each state few.
    void passage(const PlanPassage &passage, const QByteArray &indent, const QByteArray &guard, bool pauses)
    {
        constexpr int mostBranches = 32;
        const QByteArray inner = indent + "    ";
        m_out += indent + "atomic {\n" + inner + guard + ";\n";
        int branches = 1;
        for (const Stage &stage : passage.stages) {
            if (pauses && branches > 1 && branches * stage.branches > mostBranches) {
                m_out += indent + "};\n" + indent + "atomic {\n";
                branches = 1;
            }
            branches = pauses ? branches * stage.branches : 1;
            choice(stage, inner);
        }
        QByteArrayList statements = arrival(passage);
        statements += "printf(\"moment\")";
        for (int i = 0; i < m_plan.variables; ++i) {
            const QByteArray &name = m_spelling.names[i];
            statements +=
                "printf(\" " + (m_notes.isEmpty() ? QByteArray() : name + '=') + "%d\", " + name + ')';
        }
        statements += R"(printf("\n"))";
        indivisibly(statements, inner);
        m_out += indent + '}';
    }

    void choice(const Stage &stage, const QByteArray &indent)
    {
        commentOn(stage, indent);
        m_out += indent + "if\n";
        bool mayFail = true;
        for (const Move &move : stage.moves) {
            QByteArrayList statements = effects(stage, move);
            if (move.guard == TermPool::truth)
                mayFail = false;
            else
                statements.prepend(text(move.guard));
            m_out += indent + ":: d_step { " + statements.join("; ") + " }\n";
        }
        if (mayFail)
            m_out += indent + (stage.moves.empty() ? ":: true" : ":: else") + " -> goto failed\n";
        m_out += indent + "fi;\n";
    }

    void indivisibly(const QByteArrayList &statements, const QByteArray &indent)
    {
        // SPIN refuses a d_step of some two thousand statements.
        constexpr int longest = 500;
        for (qsizetype from = 0; from < statements.size(); from += longest) {
            m_out += indent + "d_step {\n" + indent + "    " +
                     statements.mid(from, longest).join(";\n    " + indent) + '\n' + indent + "};\n";
        }
    }

    /// Blocking inside an atomic sequence would store each failed step as a state of its own.
    void deadEnd()
    {
        comment(Tr::tr("All steps that fail end in one state."), "    ");
        m_out += "    atomic {\n        skip;\nfailed:\n        met = 0;\n";
        QByteArrayList statements;
        for (const QByteArray &name : m_spelling.names)
            statements += name + " = 0";
        indivisibly(statements, "        ");
        m_out += "    };\nend:\n    false\n";
    }

    void claims()
    {
        if (m_notes.claims.empty())
            return;
        m_out += '\n';
        comment(
            Tr::tr(
                "To check one of the claims below instead, add %1 to the first command and %2 to the third.")
                .arg("-DCLAIMS", "-N " + m_notes.claims[0].identifier));
        m_out += "#ifdef CLAIMS\n";
        for (const ModelNotes::Claim &claim : m_notes.claims) {
            comment(claim.meaning);
            m_out += "ltl " + claim.identifier + " { ([] <> behaviour@round) -> (" + claim.formula + ") }\n";
        }
        m_out += "#endif\n";
    }
};

} // namespace

QByteArray printPromela(const TransitionSystem &system, const ModelNotes &notes)
{
    return PromelaPrinter(system, notes).print();
}

} // namespace fl
