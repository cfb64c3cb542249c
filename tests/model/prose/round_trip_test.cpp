// A seeded property: for a clause in any shape of sentence, parsing its reading gives the same clause.

#include "model/logic/theory.h"
#include "model/prose/statement_reading.h"
#include "model/reading/sentences/typing.h"
#include "model/syntax/reader.h"
#include "tests/runner/suite.h"

#include <QRandomGenerator>

namespace fl::test::round_trip_test {

namespace {

/// Some phrases hold words that are cues elsewhere.
const char *const english = R"(
actions A0 "pay the rent", A1 "enter", A2 "give notice", A3 "sign the terms and conditions", A4 "move in", A5 "vape", A6 "work after dark"
action M "pay a deposit" with amount
@action E0 "the keys are returned"
@action E1 "the month ends"
@action E2 "the signing of the lease"
@action Boiler_Alarm
#fact f0 "there is a fire"
#fact f1 "the premises are damaged"
#fact frozen
#interval I "the tenancy" delimited by actions E2 - E0
)";
const char *const spanish = R"(
actions A0 "pagar el alquiler", A1 "entrar", A2 "dar aviso", A3 "firmar los términos y condiciones", A4 "inscribirse", A5 "vapear", A6 "devolver el depósito durante la noche"
action M "pagar un depósito" with amount
@action E0 "se devuelven las llaves"
@action E1 "el mes termina"
@action E2 "la firma del contrato"
@action Sirena_Roja
#fact f0 "hay un incendio"
#fact f1 "la vivienda está vacía"
#fact congelado
#interval I "la locación" delimited by actions E2 - E0
)";

class Generator
{
public:
    Generator(quint32 seed, bool inSpanish) : m_random(seed), m_roles(seed % 3 != 0), m_spanish(inSpanish) {}

    QString background() const
    {
        const QString parties = m_spanish ? "roles t \"inquilino\", l \"la Municipalidad\" disjoint"
                                          : "roles t \"tenant\", l \"landlord\" disjoint";
        return (m_roles ? parties : "") +
               QString(m_spanish ? spanish : english)
                   .replace('@', m_roles ? "impersonal " : "")
                   .replace('#', m_roles ? "global " : "") +
               "article 3\nF(E1 & f0)\narticle 5\nF(E1 & f1)\n";
    }

    QString statement()
    {
        switch (m_random.bounded(16)) {
        case 0:
            return pick({"article 5 prevails over article 3", "the rest prevails over article 3",
                         "article 3 prevails over the rest", "article 3 prevails over article 5",
                         "the rest prevails over article 5", "article 5 prevails over the rest"});
        case 1:
            m_owned = false;
            return "article 3 does not apply if " + condition(false);
        case 2:
            return "? " + bound("EXISTS", "P(" + own() + " & " +
                                              pick({"!occurred " + own(), condition(false, 1)}) + ')');
        case 3:
        case 4:
        case 5:
            return bound("FORALL", pick({"P(", "N("}) + acts() + maybe(" given that " + condition(false)) +
                                       ')' + maybe(" in every case") + maybe(" is exception of article 3"));
        case 6:
            return link();
        case 7:
            m_owned = false;
            return pick({"O(%1)", "F(%1)"}).arg(pick({"f0", "f1", m_spanish ? "congelado" : "frozen"})) +
                   maybe(" in every case") + maybe(" unless " + condition(false));
        default:
            return bound("FORALL", rule() + maybe(" repaired by " + reparation()) + maybe(" in every case") +
                                       maybe(" unless " + condition(false)));
        }
    }

private:
    QString pick(const QStringList &choices) { return choices[m_random.bounded(count(choices))]; }
    QString maybe(const QString &text) { return m_random.bounded(3) == 0 ? text : QString(); }
    QString bound(const char *quantifier, const QString &clause) const
    {
        return m_roles ? QString("%1(i:t; %2)").arg(quantifier, clause) : clause;
    }
    QString term()
    {
        return pick({"1 day", "5 days", "48 hours", "10 working days", "2 weeks", "1 month", "1.5 months",
                     "7 years", "1000 days"});
    }
    /// No act comes twice in one clause.
    QString act() { return m_acts.isEmpty() ? "A0" : m_acts.takeAt(m_random.bounded(count(m_acts))); }
    QString own() { return (m_roles ? "i." : "") + act(); }
    QString amount()
    {
        return QString(m_roles ? "i." : "") + "M.amount " + pick({">", ">=", "<", "<=", "=", "!="}) + ' ' +
               pick({"50", "2400", "1000000", "12.50", "1.125", "12345.5"});
    }
    QString counted()
    {
        return own() + " more than " + pick({"1 time", "2 times", "12 times"}) + " in " + term();
    }
    QString link()
    {
        const QString form = pick({"%1 is the same as %2", "%1 is a kind of %2", "%1 is the opposite of %2"});
        const QString one = act();
        return pick({form.arg(one, act()), form.arg("f1", "f0"), form.arg("E1", "E0"),
                     form.arg(m_roles ? "t" : "A1", m_roles ? "l" : "E2")});
    }
    QString acts(bool mayCount = true)
    {
        return m_random.bounded(3) == 0               ? '(' + own() + " | " + own() + ')'
               : m_random.bounded(5) == 0             ? amount()
               : mayCount && m_random.bounded(5) == 0 ? counted()
                                                      : own();
    }

    QString event(const QString &form)
    {
        const int whose = m_random.bounded(3);
        if (whose == 0 || (!m_owned && !m_roles))
            return form.arg(pick({"E0", "E1", "E2", m_spanish ? "Sirena_Roja" : "Boiler_Alarm"}));
        return m_roles && (whose == 1 || !m_owned) ? "EXISTS(j:l; " + form.arg("j." + act()) + ')'
                                                   : form.arg(own());
    }

    QString literal(bool setsOff)
    {
        const QString denial = maybe("!");
        if (m_random.bounded(2) == 0)
            return denial + pick({"f0", "f1", "is_I", m_spanish ? "congelado" : "frozen"});
        return setsOff ? event("%1")
                       : denial + event(pick({"%1", "occurred %1", "%1 at least " + term() + " ago",
                                              "%1 in the last " + term()}));
    }

    QString condition(bool setsOff, int most = 3)
    {
        QString text = literal(setsOff);
        for (int more = m_random.bounded(most); more > 0; --more)
            text += pick({" & ", " | "}) + literal(setsOff);
        return text;
    }

    QString reparation()
    {
        return pick({"<> %1", "within " + term() + " %1", "for " + term() + " !%1", "%1"}).arg(acts());
    }

    QString rule()
    {
        switch (m_random.bounded(6)) {
        case 0:
            return "OE(" + acts(false) + maybe(" & is_I") + ')';
        case 1:
            return "O(" + event("%1") + " -> for " + term() + " !" + acts() + ')';
        case 2: {
            const QString timing = pick({"<> ", "within " + term() + ' '});
            return "O(" + condition(true) + " -> " + timing + own() + " & " + timing + own() + ')';
        }
        case 3:
            return "O(" + condition(true) + " -> " +
                   pick({"<> ", "", "within " + term() + ' ', "<>_I ", "[]_I !"}) + acts() + ')';
        default:
            return "F(" + acts() + maybe(" & is_I") + maybe(" & (" + condition(false) + ')') + ')';
        }
    }

    QRandomGenerator m_random;
    bool m_roles;
    bool m_spanish;
    bool m_owned = true;
    QStringList m_acts{"A0", "A1", "A2", "A3", "A4", "A5", "A6"};
};

/// The same text for formulas that differ only in the order and the grouping of a conjunction.
QString canonical(const Formulas &formulas, FormulaId id)
{
    const Formula &formula = formulas[id];
    QStringList parts;
    for (const FormulaId operand : formula.op == Op::And
                                       ? formulas.conjunctsOf(id)
                                       : std::vector(formula.operands.begin(), formula.operands.end()))
        parts += canonical(formulas, operand);
    if (formula.op == Op::And)
        parts.sort();
    return formula.isAtom() ? QString::number(formula.digest, 36).left(4)
                            : QString("%1/%2/%3(%4)")
                                  .arg(static_cast<int>(formula.op))
                                  .arg(formula.value)
                                  .arg(formula.term)
                                  .arg(parts.join(','));
}

void addClaim(Theory &theory, const Claim &claim, QStringList &all)
{
    Formulas &formulas = theory.formulas;
    for (const Claim *leaf : claim.leaves()) {
        all += canonical(formulas, leaf->shown);
        if (theory.regulation->exprs[leaf->written].isRelease())
            all << canonical(formulas, formulas.plain(leaf->content)) << canonical(formulas, leaf->occasion);
    }
}

QStringList meaningOf(const QString &text)
{
    const auto regulation = std::make_shared<const Regulation>(readRegulation(text));
    if (hasErrors(regulation->diagnostics))
        return {regulation->diagnostics[0].message};
    const std::shared_ptr<Theory> theory = expand(regulation).theory;
    QStringList all{QString::number(regulation->actions.size()), QString::number(regulation->facts.size())};
    for (const RuleInstance &instance : theory->instances)
        all << canonical(theory->formulas, instance.formula) << canonical(theory->formulas, instance.strict);
    for (int clause = 0; clause < count(theory->clauses); ++clause) {
        const Clause &written = regulation->clauses[clause];
        if (written.kind != ClauseKind::Rule)
            addClaim(*theory, theory->clauses[clause].claim, all);
        all << QString::number(written.yieldsTo.size())
            << QString::number(int(regulation->exprs[regulation->partsOf(written.formula)[0]].inEveryCase));
    }
    for (const LinkDecl &link : regulation->links)
        all += regulation->source(link.span);
    return all;
}

} // namespace

class RoundTripTest : public QObject
{
    Q_OBJECT

private slots:
    void aReadingParsesToItsClause_data()
    {
        QTest::addColumn<bool>("inSpanish");
        QTest::newRow("English") << false;
        QTest::newRow("Spanish") << true;
    }

    void aReadingParsesToItsClause()
    {
        QFETCH(bool, inSpanish);
        const int seeds = qEnvironmentVariableIsSet("FORMALEX_RANDOM")
                              ? qEnvironmentVariableIntValue("FORMALEX_RANDOM")
                              : 1000;
        int failures = 0;
        for (int seed = 0; seed < seeds && failures < 12; ++seed) {
            Generator generator(seed, inSpanish);
            const QString statement = generator.statement();
            const Regulation regulation = readRegulation(generator.background() + statement + '\n');
            QVERIFY2(!hasErrors(regulation.diagnostics), qPrintable(statement));
            const StatementReading reading = readStatements(regulation).back();
            const SentenceEdit edit =
                editWithSentences(regulation, reading.text, placeOfStatement(regulation, reading.span));
            // The first splice writes the statement. Any others take out what is no longer used.
            const QString after = edit.error ? QString() : spliced(regulation.text, {edit.splices.at(0)});
            if (edit.error || meaningOf(after) != meaningOf(regulation.text)) {
                qWarning("seed %d: %s\n%s\n%s", seed, qPrintable(statement), qPrintable(reading.text),
                         qPrintable(edit.error ? edit.error->message : after.mid(reading.span.begin)));
                ++failures;
            }
        }
        QCOMPARE(failures, 0);
    }
};

const Suite suite(__FILE__, runSuite<RoundTripTest>);

} // namespace fl::test::round_trip_test

#include "round_trip_test.moc"
