// Tests FL without an engine: spellings, errors and their fixes, roles, duties, plain readings and replay.

#include "model/behaviour/background_rules.h"
#include "model/behaviour/replay.h"
#include "model/prose/reading.h"
#include "model/syntax/reader.h"
#include "tests/runner/suite.h"
#include "tests/support/theory_of.h"

namespace fl::test::language_test {

namespace {

const QString background =
    "actions A, B\naction C output values {x, y}\ninterval I delimited by actions A-B\n"
    "counter c increases with action C\n"
    "fact wet\nfact risk one of low, high\nfact age from 0 to 120\naction Pay with amount\nconstant rent = "
    "12\n";

/// Each diagnostic as `line:column message`.
QStringList problemsOf(const QString &text)
{
    const Regulation regulation = readRegulation(text);
    QStringList problems;
    for (const Diagnostic &each : regulation.diagnostics)
        problems << QString("%1:%2 ")
                            .arg(regulation.lines.line(each.span.begin))
                            .arg(regulation.lines.column(each.span.begin)) +
                        each.message;
    return problems;
}

/// A behaviour from one string for each action: `.` idle, `H` happening, `F` just finished.
Behaviour behaviourOf(const QStringList &rows, int loopStart)
{
    Behaviour behaviour{count(rows[0]), loopStart};
    for (int action = 0; action < count(rows); ++action) {
        for (const QChar c : rows[action])
            behaviour.tracks[action].phases.push_back(static_cast<Phase>(QString(".HF").indexOf(c)));
    }
    return behaviour;
}

} // namespace

class LanguageTest : public QObject
{
    Q_OBJECT

private slots:
    void spellingsMeanTheSame_data()
    {
        QTest::addColumn<QString>("written");
        QTest::addColumn<QString>("meant");
        const std::vector<std::pair<QString, QString>> rows{
            {"obligatory(not A and B or C.x implies true iff false)",
             "O(((((!A) & B) | C.x) -> true) <-> false)"},
            {"o(¬A ∧ B ∨ C results in x → ⊤ ↔ ⊥)", "O(!A & B | C.x -> true <-> false)"},
            {"O(A -> B -> C)", "O(A -> (B -> C))"},
            {"O(!A until B & C)", "O(((!A) until B) & C)"},
            {"O(!c > 0)", "O(!(c > 0))"},
            {"O(c ≠ 1 & c ≤ 2 & c ≥ 0 & 3 > c)", "O(c != 1 & c <= 2 & c >= 0 & c < 3)"},
            {"O(EVENTUALLY always A)", "O(◇ □ A)"},
            {"O(within I A)", "O(is_I -> (inside(I) until A))"},
            {"O(◇_I A & <>_{I} B)", "O(<>_I A & <>_I B)"},
            {"O(throughout I A & □_I B)", "O([]_I A & []_{I} B)"},
            {"O(isHappening(A) | justHappened(B))", "O(A is happening | B)"},
            {"O(A -> within 2 weeks B)", "O(A -> within 14 days B)"},
            {"O(A -> for 1 year B)", "O(A -> for 12 months B)"},
            {"O(within 10 working days A)", "O(within 14 days A)"},
            {"O(within 72 hours A)", "O(within 3 days A)"},
            {"O(within rent days A)", "O(within 12 days A)"},
            {"O(!A in the last 1 day)", "O(!(A in the last 1 day))"},
            {"O(<> A at least 1 day ago)", "O(<> (A at least 1 day ago))"},
            {"F(Pay.amount > 2 * rent)", "F(Pay.amount > 24)"},
            {"F(A & low < risk)", "F(A & risk > low)"},
            {"F(A) unless wet", "O(!wet -> !A)"},

            {"forbidden(A)", "O(!A)"},
            {"eventually obligatory(A) repaired by B", "OE(A | B)"},
            {"F(A) repaired by B & C", "O(!A | B & C)"},
            {"F(A) repaired by F(B) repaired by permitted(C)", "O(!A | [] (!B | <> C))"},
            {"O(A\u00a0–> B)", "O(A -> B)"},
            {"O(A ->\nB) // a comment", "O(A\n  -> B)"},
        };
        for (const auto &[written, meant] : rows)
            QTest::newRow(qPrintable(written.simplified())) << written << meant;
    }

    void spellingsMeanTheSame()
    {
        QFETCH(QString, written);
        QFETCH(QString, meant);
        const auto theory = theoryOf(background + written + '\n' + meant + '\n');
        QCOMPARE(theory->instances.size(), 2);
        QCOMPARE(theory->instances[0].formula, theory->instances[1].formula);
    }

    void keywordsCanBeNames()
    {
        QCOMPARE(
            problemsOf("actions X, G, F, init, next, always, not, action, article, 30DaysAfter, año, 罚款\n"
                       "counter: O(always -> always not & F & 30DaysAfter | an\u0303o)\naction # "
                       "罚款\narticle # X\n"),
            QStringList());
        QCOMPARE(problemsOf("actions N, kind, rest, by, times, the, more, same\nfact every\nN: O(N -> kind | "
                            "times & (more))\n"
                            "rest: F(by & every)\nthe: P(same)\nN prevails over rest\nthe prevails over N\n"
                            "counter case increases with action by by 2\nN # rest\n"),
                 QStringList());
    }

    void readsStructure()
    {
        const Regulation regulation =
            readRegulation("regulation “The “Act””\r\nchapter 1\r\narticle 5 bis \"Two \\\"lines\\\"\"\r\n"
                           "> One // not a comment\r\n> O(two\r\nF(A)\r\naction A\r\n");
        QVERIFY(regulation.diagnostics.empty());
        QCOMPARE(regulation.title(), "The “Act”");
        const Heading *article = regulation.articleOf(regulation.clauses.at(0));
        QCOMPARE(article->number, "5 bis");
        QCOMPARE(article->title, "Two \"lines\"");
        QCOMPARE(article->legalText, "One // not a comment\nO(two");
        QCOMPARE(regulation.clauses[0].label.text, "art5_bis_1");
        QCOMPARE(regulation.lineOf(regulation.clauses[0]), 6);
    }

    void listsAllErrorsInOneRun()
    {
        QCOMPARE(
            problemsOf("action Pay\na: O(Pya)\nb: F((Pay)\nacton Sign\nc: F(Pay) : O(Pay)\nd: O(Pay &)\n"),
            QStringList({"2:6 “Pya” is not declared. Did you mean “Pay”?",
                         "3:5 This bracket is never closed.",
                         "4:1 No statement starts with “acton”. Did you mean “action”?",
                         "5:11 Expected the end of the statement, but found “:”.",
                         "6:11 Expected a formula, but found “)”."}));
    }

    void namesTheCause_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        const auto row = [](const QString &text, const char *cause) {
            QTest::newRow(cause) << text << cause;
        };
        row("macro m = A & m", "refers to itself.");
        row("macro m = n\nmacro n = !m", "refers to itself through");
        row("macro m = <> A\nm # B", "speaks of one moment");
        row("action A", "declared twice");
        row("article 1: F(A)", "Put the FL on the next line");
        row("// note\u2028F(A)", "hidden line break");
        row("Rulng.A # B", "No action is called “Rulng”");
        row("interval J delimited by actions A-inf", "An open end is written");
        row("r: F(A)\nr: F(B)", "has the label “r” already");
        row("O(C.z)", "no output value “z”");
        row("O(I)", "Write “is_I”");
        row("O(A) & P(B)", "joins only rules, only permissions or only releases");
        row("P(A) is exception of nothing", "No clause has the label");
        row("counter d init value 5 max value 3", "outside the range");
        row("counter d max value 1000001", "range of this counter is too wide: the limit is 1000000");
        row("O(" + QString(1000, '!') + "A)", "the limit is 1000 levels");
        row("roles a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q", "the limit is 65536");
        row("roles r\ninterval J delimited by actions A-B", "is taken as local");
        row("roles r\nF(A)", "Each agent has their own “A”");
        row("roles r\nimpersonal action Z\nFORALL(i; F(i.Z))", "takes no agent");
        row("O(within 3 fortnights A)", "“fortnights” is not a unit of time");
        row("O(within 0 days A)", "must be longer than zero");
        row("O(for 1001 years A)", "the limit is 1000 years");
        row("O(age < 121)", "121 is outside the range of “age”, which runs from 0 to 120");
        row("O(risk = none)", "low, high");
        row("O(risk)", "not a yes-or-no fact");
        row("O(wet > 0)", "is a yes-or-no fact");
        row("O(A.amount > 3)", "has no amount");
        row("F(Pay.amount > 2 * rant)", "No constant is called “rant”");
        row("r: F(A)\ns: F(B)\nr prevails over s\ns prevails over r", "go round in a circle");
        row("r: F(A)\nr prevails over r", "cannot prevail over itself");
        row("r: F(A)\nr prevails over article 9", "There is no article 9");
        row("chapter 2 does not apply if wet", "There is no chapter 2");
        row("F(A unless wet)", "“unless” comes after a whole clause");
        row("a month lasts 400 days", "from 1 to 366");
        row("interval J delimited by actions A-B lasts at least 2 days lasts at most 1 day",
            "shorter than the least");
        row("F(A)\n  F(B)", "This line is indented");
        row("accept no-legal-behaviour r because \"no\"", "Only warnings can be accepted");
        row("A is a kind of wet", "“A” is an action and “wet” is a fact");
        row("A is a kind of C\nC is a kind of Pay\nPay is a kind of A", "These kinds go round in a circle");
        row("A is the opposite of A", "“A” would be its own opposite");
        row("A is the same as Pay\nA is the opposite of Pay", "would be its own opposite");
        row("wet is the same as age", "have different values");
        row("risk is the opposite of age", "Only yes-or-no facts");
        row("F(A more than 101 times in 1 day)", "100");
        row("F(Pay.amount > 1.23456)", "decimals");
    }

    void namesTheCause()
    {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        const QStringList problems =
            problemsOf((text.startsWith("roles") ? "action A\n" : background) + text);
        QCOMPARE(problems.size(), 1);
        QVERIFY2(problems[0].contains(cause), qPrintable(problems[0]));
    }

    void fixesMendTheirErrors()
    {
        for (QString text : {"action Pay\nO(Pya)", "O(Sign)", "action A\nF((A)", "action A\nF(A)\n  P(A)",
                             "roles r\naction A\nFORALL(i; F(A))", "action A\nF(A.amount > 1)"}) {
            const Fix fix = readRegulation(text).diagnostics.at(0).fixes.at(0);
            QCOMPARE(problemsOf(text.replace(fix.span.begin, fix.span.length(), fix.replacement)),
                     QStringList());
        }
    }

    void combinesRoles()
    {
        const auto agents = [](const QString &roles) { return count(readRegulation(roles).agents); };
        QCOMPARE(agents(""), 1);
        QCOMPARE(agents("roles a, b"), 4);
        QCOMPARE(agents("roles a, b disjoint\nroles c"), 6);
        QCOMPARE(agents("roles a {b, c disjoint}"), 4);
        QCOMPARE(agents("roles a {b, c disjoint cover}"), 3);
        QCOMPARE(agents("roles a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p"), 65536);
    }

    void splitsRulesIntoDuties()
    {
        const auto theory = theoryOf(
            background + "O(C -> <>_I A & !(B & c > 0)) repaired by [] C.x\nO(C & is_I)\nO(C & c > 0)\n");
        const std::vector<Duty> &duties = theory->instances[0].duties;
        QCOMPARE(duties.size(), 3);
        QVERIFY(duties[0].kind == DutyKind::Achievement && duties[0].trigger == theory->instances[1].demand);
        QVERIFY(duties[1].kind == DutyKind::Immediate && duties[1].prohibition &&
                duties[1].trigger == theory->instances[2].demand);
        QVERIFY(duties[2].kind == DutyKind::Maintenance && duties[2].fromReparation &&
                duties[2].window == Formulas::truth);
    }

    void readsClausesInPlainLanguage()
    {
        const Regulation regulation = readRegulation(
            background + "F(C) repaired by []_I !A\nO(A & c > 0 -> <>_I C)\n? P(B given that is_I)\n");
        QCOMPARE(readClause(regulation, regulation.clauses[0]),
                 "“C” must not occur. Otherwise “A” must not occur until the end of the I.");
        QCOMPARE(readClause(regulation, regulation.clauses[1]),
                 "When “A” occurs and “c” is more than 0, “C” must occur by the end of the I.");
        QCOMPARE(readClause(regulation, regulation.clauses[2]), "Can “B” occur during the I?");
    }

    void readsTermsFactsAndExemptions()
    {
        const Regulation regulation =
            readRegulation(background + "O(A -> within 1 month B) unless risk > low\n");
        const QString reading = readClause(regulation, regulation.clauses[0]);
        QVERIFY2(reading.contains("within 1 month") && reading.contains("unless “risk” is more than “low”"),
                 qPrintable(reading));
    }

    void replayRejectsWhatTheBackgroundForbids_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QStringList>("rows");
        QTest::newRow("phases") << "" << QStringList{"..F..", "....."};
        QTest::newRow("closer first")
            << "interval I delimited by actions A-B" << QStringList{".....", ".HF.."};
        QTest::newRow("repeatedly") << "interval I delimited by actions A-B repeatedly"
                                    << QStringList{".HF..", "....."};
        QTest::newRow("counter") << "counter c increases with action A decreases with action B"
                                 << QStringList{".HF..", ".HF.."};
        QTest::newRow("impedes") << "counter c decreases with action A reaching min impedes actions"
                                 << QStringList{".HF..", "....."};
        QTest::newRow("sequence") << "temporal actions A, B" << QStringList{".HF..", "..HF."};
        QTest::newRow("exclusion") << "A # B is happening" << QStringList{".HF..", "..HF."};
        QTest::newRow("timing") << "timing one at a time" << QStringList{".HF..", "..HF."};
    }

    void replayRejectsWhatTheBackgroundForbids()
    {
        QFETCH(QString, text);
        QFETCH(QStringList, rows);
        const auto isRespected = [&rows](const QString &background) {
            const auto theory = theoryOf("actions A, B\n" + background);
            Replay replay(*theory, behaviourOf(rows, 4));
            return respectsBackground(replay);
        };
        QVERIFY(!isRespected(text));
        QCOMPARE(isRespected({}), !text.isEmpty());
    }

    void replayUnrollsUntilCountersRepeat()
    {
        const auto theory = theoryOf("counter c max value 7 increases with action A\nOE(c = 7)\nO(c < 7)\n");
        Replay replay(*theory, behaviourOf({".HF"}, 0));
        QVERIFY(respectsBackground(replay) && replay.satisfies(theory->instances[0].formula));
        QVERIFY(!replay.satisfies(theory->instances[1].formula));
    }
};

const Suite suite(__FILE__, runSuite<LanguageTest>);

} // namespace fl::test::language_test

#include "language_test.moc"
