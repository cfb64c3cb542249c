// Every value must fit DiVinE's integers, since it takes an overflow for a dead end.

#include "checker/backends/divine/dve_printer.h"

#include "checker/backends/printing/plan_printer.h"
#include "checker/backends/printing/system_shape.h"
#include "model/tr.h"

namespace fl {
namespace {

QByteArray dveDeclaration(const QByteArray &name, int minimum, int maximum)
{
    return (minimum >= 0 && maximum <= 255 ? "byte " : "int ") + name;
}

/// DVE has no atomic sequences, so each stage is a state of the process. DiVinE repeats a dead end for
/// ever, so the Büchi process accepts on `round`, a state that the model can always leave.
class DvePrinter : PlanPrinter
{
public:
    DvePrinter(const TransitionSystem &system, const ModelNotes &notes) : PlanPrinter(system, notes, "not ")
    {
    }

    QByteArray print()
    {
        heading({"divine verify -p LTL --owcty --no-reduce -r -d model.dve"});
        for (int phase = 0; phase < 3; ++phase)
            m_out +=
                "const byte " + QByteArray(phaseNames[phase]) + " = " + QByteArray::number(phase) + ";\n";
        declare(dveDeclaration);

        static_assert(dveMomentState == 0);
        m_out += "process behaviour {\nstate moment, round";
        states(m_plan.first, "first");
        states(m_plan.step, "step");
        m_out += ";\ninit first0;\ntrans\n";
        comment(Tr::tr("The first moment."), "    ");
        passage(m_plan.first, "first");
        comment(Tr::tr("From one moment to the next."), "    ");
        passage(m_plan.step, "step");
        m_out += "    moment -> step0 { guard met < " + allMet() + "; },\n";
        m_out += "    moment -> round { guard met == " + allMet() + "; effect met = 0; },\n";
        m_out += "    round -> step0 {};\n}\n\n";
        property();
        return m_out;
    }

private:
    void states(const PlanPassage &passage, const QByteArray &prefix)
    {
        for (int i = 0; i <= count(passage.stages); ++i)
            m_out += (i % 10 == 0 ? ",\n    " : ", ") + prefix + QByteArray::number(i);
    }

    void passage(const PlanPassage &passage, const QByteArray &prefix)
    {
        const auto state = [&](int index) { return prefix + QByteArray::number(index); };
        for (int i = 0; i < count(passage.stages); ++i) {
            const Stage &stage = passage.stages[i];
            commentOn(stage, "    ");
            for (const Move &move : stage.moves) {
                m_out += "    " + state(i) + " -> " + state(i + 1) + " {";
                if (move.guard != TermPool::truth)
                    m_out += " guard " + text(move.guard) + ';';
                if (const QByteArrayList statements = effects(stage, move); !statements.isEmpty())
                    m_out += " effect " + statements.join(", ") + ';';
                m_out += " },\n";
            }
        }
        m_out += "    " + state(count(passage.stages)) + " -> moment { effect\n        " +
                 arrival(passage).join(",\n        ") + "; },\n";
    }

    void property()
    {
        if (!m_notes.isEmpty()) {
            comment(
                Tr::tr("\"divine combine\" puts a formula's automaton in the place of all that follows:"));
            m_out += "// system async\n";
        }
        m_out += "process fairness {\n"
                 "state waiting, seen;\n"
                 "init waiting;\n"
                 "accept seen;\n"
                 "trans\n"
                 "    waiting -> waiting { guard not (behaviour.round); },\n"
                 "    waiting -> seen { guard behaviour.round; },\n"
                 "    seen -> waiting {};\n"
                 "}\n\n"
                 "system async property fairness;\n";
    }
};

} // namespace

QByteArray printDve(const TransitionSystem &system, const ModelNotes &notes)
{
    return DvePrinter(system, notes).print();
}

bool fitsDve(const TransitionSystem &system)
{
    // Variables have 16 bits and expressions 24. A test may add to a value that a move has added to.
    constexpr int largestStored = 32767;
    constexpr int largestComputed = (1 << 22) - 1;
    const Magnitudes magnitudes = magnitudesOf(system);
    return magnitudes.stored <= largestStored && magnitudes.computed <= largestComputed &&
           count(fairnessOrder(system)) < largestStored;
}

QString describeDveLimit()
{
    return Tr::tr("DiVinE counts only from -32,767 to 32,767, and a number in this regulation goes further. "
                  "Use another engine, or narrow the counter.");
}

} // namespace fl
