// In an exported model the rules are part of the transition system, as they are in a check. Each permission
// and each question becomes an LTL formula about that system.

#include "checker/backends/export/model_export.h"

#include "checker/backends/divine/dve_printer.h"
#include "checker/backends/export/export_notes.h"
#include "checker/backends/export/ltl_text.h"
#include "checker/backends/nusmv/smv_printer.h"
#include "checker/backends/printing/comments.h"
#include "checker/backends/printing/term_text.h"
#include "checker/backends/spin/promela_printer.h"
#include "checker/encoding/timers.h"
#include "model/limits.h"
#include "model/tr.h"

namespace fl {
namespace {

/// A formula to check on every legal behaviour.
struct Property {
    int clause = none;
    FormulaId formula = Formulas::truth;
    QString meaning{};
    /// It is part of the model, behind a variable of its own, which is all that its claim speaks of.
    bool isBuiltIn = false;
};

class Exporter
{
public:
    Exporter(Theory &theory, ExportFormat format)
        : m_theory(theory), m_regulation(*theory.regulation), m_format(format)
    {
        if (format == ExportFormat::Ltl) {
            for (const RuleInstance &instance : theory.instances) {
                if (!theory.formulas[instance.formula].clocked)
                    m_properties.push_back(
                        {instance.clause, instance.formula, Tr::tr("The model obeys it, so this holds.")});
            }
        }
        for (int clause = 0; clause < count(m_regulation.clauses); ++clause) {
            if (const ClauseKind kind = m_regulation.clauses[clause].kind;
                kind == ClauseKind::Permission || kind == ClauseKind::Question)
                addProperties(clause, theory.clauses[clause].claim);
        }
    }

    ExportedModel run()
    {
        if (!encodeAll())
            return {{},
                    Tr::tr("A model counts each term out in the smallest unit that the draft uses, and one "
                           "term here is too long for that.")};
        if ((m_format == ExportFormat::Dve || m_format == ExportFormat::Ltl) && !fitsDve(m_encoding.system))
            return {{}, describeDveLimit()};
        if (m_format == ExportFormat::Dve)
            return {printDve(m_encoding.system, m_notes)};
        if (!writeClaims())
            return run();
        if (m_format == ExportFormat::Ltl)
            return {ltlFile()};
        return {(m_format == ExportFormat::Smv ? printSmv : printPromela)(m_encoding.system, m_notes)};
    }

private:
    void addProperties(int clause, const Claim &claim, bool isPart = false)
    {
        for (const Claim &part : claim.parts)
            addProperties(clause, part, isPart || claim.parts.size() > 1);
        if (claim.kind != Claim::Kind::Leaf)
            return;
        const QString meaning =
            claim.universal
                ? Tr::tr("This holds if every legal behaviour does as the question says.")
                : Tr::tr("This fails if some legal behaviour does it, and the counterexample shows how.");
        m_properties.push_back(
            {clause, m_theory.formulas.negation(claim.shown),
             isPart ? Tr::tr("One of its parts, or one of its agents. %1").arg(meaning) : meaning});
    }

    /// LTL has no terms, so a property with one is built in.
    bool encodeAll()
    {
        Formulas &formulas = m_theory.formulas;
        Problem problem = wholeBackground(m_theory);
        for (Property &property : m_properties) {
            property.isBuiltIn |= formulas[property.formula].clocked;
            if (property.isBuiltIn)
                problem.claims.push_back(formulas.negation(property.formula));
            else
                problem.observed.push_back(property.formula);
        }
        sortUnique(problem.claims);
        for (const RuleInstance &instance : m_theory.instances)
            problem.rules.push_back(instance.formula);
        m_encoding = encode(m_theory, problem);
        if (std::ranges::any_of(m_encoding.system.timers,
                                [](const Timer &timer) { return timer.length > limits::number; }))
            return false;
        m_notes = notesOn(m_theory, m_encoding);
        m_encoding.system = withCountedTimers(std::move(m_encoding.system));
        m_variables.clear();
        for (int i = 0; i < count(m_encoding.origins); ++i)
            m_variables[{m_encoding.system.variables[i].role, m_encoding.origins[i]}] = i;
        return true;
    }

    /// The stretches of numbers that meet the comparison.
    QByteArray stretchCondition(VariableRole role, const Formula &atom, const QByteArray &equals) const
    {
        const std::vector<int> &stretches = m_encoding.stretches.at(m_variables.at({role, atom.element}));
        const QByteArray name = variable(role, atom.element);
        QByteArrayList cases;
        for (int stretch = 0; stretch < count(stretches); ++stretch) {
            if (compare(stretches[stretch], atom.comparison, atom.value))
                cases += '(' + name + equals + QByteArray::number(stretch) + ')';
        }
        return cases.isEmpty() ? name + " < 0" : cases.join(m_format == ExportFormat::Smv ? " | " : " || ");
    }

    QByteArray variable(VariableRole role, int origin) const
    {
        return m_notes.identifier(m_variables.at({role, origin}));
    }

    QByteArray condition(const Formula &atom) const
    {
        const QByteArray equals = m_format == ExportFormat::Smv ? " = " : " == ";
        const QByteArray signs[] = {equals, " != ", " < ", " <= ", " > ", " >= "};
        const QByteArray &sign = signs[static_cast<int>(atom.comparison)];
        switch (atom.op) {
        case Op::Finished:
        case Op::Happening:
            return variable(VariableRole::Phase, atom.element) + equals +
                   phaseNames[static_cast<int>(atom.op == Op::Finished ? Phase::JustHappened
                                                                       : Phase::Happening)];
        case Op::Amount:
            return '(' + variable(VariableRole::Phase, atom.element) + equals +
                   phaseNames[static_cast<int>(Phase::JustHappened)] +
                   (m_format == ExportFormat::Smv ? ") & (" : ") && (") +
                   stretchCondition(VariableRole::Amount, atom, equals) + ')';
        case Op::Fact:
            return stretchCondition(VariableRole::Fact, atom, equals);
        case Op::Occurred:
            return variable(VariableRole::Occurred, atom.element) + equals + '1';
        case Op::Output:
            return variable(VariableRole::Output, atom.element) + equals + QByteArray::number(atom.value + 1);
        case Op::Open:
            return variable(VariableRole::Open, atom.element) + equals + '1';
        case Op::CompareCounter:
            return variable(VariableRole::Value, atom.element) + sign +
                   variable(VariableRole::Value, atom.value);
        default:
            break;
        }
        // Just outside the range compares like any number further out, which DiVinE might not hold.
        const Counter &counter = m_theory.background.counters[atom.element];
        const qint64 number =
            std::clamp<qint64>(atom.value, qint64{counter.minimum} - 1, qint64{counter.maximum} + 1);
        // SPIN reads `c < -3` in a formula as the start of `<->`.
        const QByteArray name = variable(VariableRole::Value, atom.element);
        return number < 0 ? name + " + " + QByteArray::number(-number) + sign + '0'
                          : name + sign + QByteArray::number(number);
    }

    /// DiVinE's formulas hold only names, and a capital letter in one is an operator.
    QByteArray atomText(const QByteArray &text)
    {
        if (m_format != ExportFormat::Ltl)
            return '(' + text + ')';
        QByteArray &name = m_atomNames[text];
        if (name.isEmpty()) {
            QByteArray words =
                text.toLower().replace("phase_", "").replace(" == ", " ").replace(" != ", " not ");
            words.replace("(", "").replace(")", "").replace(" && ", " and ").replace(" || ", " or ");
            words.replace(" <= ", " at most ").replace(" >= ", " at least ").replace(" < ", " below ");
            name = m_identifiers.make(
                "is_", QString::fromLatin1(words.replace(" > ", " above ").replace(" + ", " plus ")));
            m_definitions += "#define " + name + " (" + text + ")\n";
        }
        return name;
    }

    /// SPIN cannot read a bracket of over 2,047 characters, counted after it has added brackets of its own.
    /// False if some claims come near that, and must be built in.
    bool fitsSpin(const LtlSpelling &spelling)
    {
        constexpr int longestClaim = 1000;
        bool fits = true;
        for (Property &property : m_properties) {
            if (property.isBuiltIn)
                continue;
            const std::optional<QByteArray> text = ltlText(m_theory.formulas, property.formula, spelling);
            property.isBuiltIn = !text || text->size() > longestClaim;
            fits = fits && !property.isBuiltIn;
        }
        return fits;
    }

    /// False if the model must be made again first.
    bool writeClaims()
    {
        LtlSpelling spelling;
        if (m_format == ExportFormat::Smv)
            spelling = {"TRUE", "FALSE", " & ", " | "};
        if (m_format == ExportFormat::Promela)
            spelling = {"true", "false", " && ", " || ", "[] ", "<> "};
        spelling.atom = [this](FormulaId atom) { return atomText(condition(m_theory.formulas[atom])); };
        if (m_format == ExportFormat::Promela && !fitsSpin(spelling))
            return false;

        for (const Property &property : m_properties) {
            const QString quote = quoteClause(m_regulation, property.clause);
            const std::optional<QByteArray> text =
                property.isBuiltIn
                    ? atomText(variable(VariableRole::Claim, m_theory.formulas.negation(property.formula)) +
                               (m_format == ExportFormat::Smv ? " = 0" : " == 0"))
                    : ltlText(m_theory.formulas, property.formula, spelling);
            if (!text) {
                m_notes.heading += Tr::tr("This has no formula here, as it would be too long. %1").arg(quote);
                continue;
            }
            m_notes.claims.push_back(
                {m_identifiers.make("claim_", m_regulation.clauses[property.clause].label.text),
                 quote + " — " + property.meaning, fromFirstMoment(*text)});
        }
        return true;
    }

    /// Promela and DVE have one initial state, which is a first moment only if there is no other.
    QByteArray fromFirstMoment(const QByteArray &formula) const
    {
        const auto isFreeAtFirst = [](const Variable &each) {
            return each.role == VariableRole::Fact || each.role == VariableRole::Claim;
        };
        if (m_format == ExportFormat::Smv ||
            !(m_theory.background.outputsStartSet ||
              std::ranges::any_of(m_encoding.system.variables, isFreeAtFirst)))
            return formula;
        const QByteArray moment = m_format == ExportFormat::Ltl ? "at_moment" : "(behaviour@moment)";
        return "((! " + moment + ") U (" + moment + " && " + formula + "))";
    }

    QByteArray ltlFile() const
    {
        QByteArray text;
        for (const QString &paragraph : m_notes.heading)
            text += commentLines("//", paragraph) + "//\n";
        text += commentLines(
            "//", Tr::tr("These formulas go with the DVE model of the same regulation. Each speaks "
                         "of its fair runs, which pass the state \"round\" again and again. To check "
                         "the first, run:"));
        text += "//     divine combine -f model.ltl -p 1 model.dve\n"
                "//     divine verify -p LTL --owcty --no-reduce -r -d model.prop1.dve\n\n"
                "#define at_round (behaviour.round)\n"
                "#define at_moment (behaviour.moment)\n" +
                m_definitions;
        int number = 0;
        const auto add = [&](const QString &meaning, const QByteArray &formula) {
            text += '\n' + commentLines("//", QString::number(++number) + ". " + meaning) +
                    "#property (G (F at_round)) -> " + formula + '\n';
        };
        add(Tr::tr("This is false if there is a legal behaviour, and the counterexample shows one."),
            "false");
        for (const ModelNotes::Claim &claim : m_notes.claims)
            add(claim.meaning, claim.formula);
        return text;
    }

    Theory &m_theory;
    const Regulation &m_regulation;
    ExportFormat m_format;
    std::vector<Property> m_properties;
    EncodedSlice m_encoding;
    ModelNotes m_notes;
    std::map<std::pair<VariableRole, int>, int> m_variables;
    Identifiers m_identifiers;
    QHash<QByteArray, QByteArray> m_atomNames;
    QByteArray m_definitions;
};

} // namespace

ExportedModel exportModel(Theory theory, ExportFormat format)
{
    return Exporter(theory, format).run();
}

} // namespace fl
