// Tests the checker on regulations with known findings, and its explanations, evidence and reuse of answers.

#include "checker/checks/continuation.h"
#include "checker/explain/explanation.h"
#include "checker/explain/narration.h"
#include "checker/explain/timeline.h"
#include "checker/explain/wording.h"
#include "model/behaviour/replay.h"
#include "model/prose/citation.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "tests/support/statute_generator.h"

#include <QDir>
#include <QTemporaryDir>

namespace fl::test::cases_test {

namespace {

QString sample(const QString &path)
{
    return contentsOf(QStringLiteral(FORMALEX_SOURCE_DIR "/") + path);
}

Explanation firstExplanation(const QString &text)
{
    const Report report = reportOf(text);
    return explain(*report.theory, report.findings.at(0));
}

} // namespace

class CasesTest : public QObject
{
    Q_OBJECT

private slots:
    void givesTheExpectedFindings_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const QFileInfoList files = QDir(FORMALEX_SOURCE_DIR "/tests/cases").entryInfoList({"*.fl"});
        QVERIFY(!files.isEmpty());
        for (const QFileInfo &file : files)
            QTest::newRow(qPrintable(file.baseName()))
                << contentsOf(file.filePath()) << sample("tests/cases/" + file.baseName() + ".expected");
        QTest::newRow("lease")
            << sample("resources/examples/lease.fl")
            << "forbidden-reparation no_cash no_subletting\nimpossible-permission guide_dogs no_animals\n"
               "situational-conflict alarm keep_out\nquery leave_unpaid holds\n";
        QTest::newRow("ordenanza") << sample("resources/examples/ordenanza.fl")
                                   << "blocked-duty ahorro limpieza\nconflicting-reparations descanso "
                                      "música\ndead-action Decomisar\nquery tras_revocación fails\n";
        QTest::newRow("data protection")
            << sample("resources/examples/data-protection.fl") << "query silence fails\nquery untold holds\n";
        QTest::newRow("an exemption ends a running duty")
            << "actions A, B\nfact wet\nr: O(A -> <> B) unless wet\nq: ? O(A -> <> (B | wet))\nw: ? O(A & "
               "!wet -> <> B)\n"
            << "query q holds\nquery w fails\n";
        QTest::newRow("one case at a time for every agent")
            << "roles a\nactions Order, Pay\nr: FORALL(i; O(i.Order -> within 30 days i.Pay))\ns: FORALL(i; "
               "F(i.Pay & i.Order in the last 15 days))\n"
            << "coherent\n";
        QTest::newRow("a shorter month")
            << "actions A, B\na month lasts 28 days\nr: O(A -> within 1 month B)\ns: O(A -> for 29 days !B)\n"
            << "situational-conflict r s\n";
        QTest::newRow("the usual month")
            << "actions A, B\nr: O(A -> within 1 month B)\ns: O(A -> for 29 days !B)\n"
            << "coherent\n";
        QTest::newRow("working days round up") << "actions A, B\nr: O(A -> within 3 working days B)\ns: O(A "
                                                  "-> for 5 days !B)\nt: O(A -> for 6 days !B)\n"
                                               << "differing-figures s t\nsituational-conflict r t\n";
        QTest::newRow("a second against a thousand years")
            << "actions A, B\nr: O(A -> within 1000 years B)\ns: O(A -> for 1 second !B)\nq: ? P(B & A at "
               "least 999 years ago & !A in the last 999 years)\n"
            << "query q holds\n";
        QTest::newRow("a subarticle belongs to its article")
            << "action A\nfact f\narticle 4.a\nr: F(A)\narticle 41\ns: F(A & f)\narticle 5\np: P(A given "
               "that f)\narticle 5 prevails over article 4\n"
            << "impossible-permission p s\nno-lawful-way A r s\n";
        for (const QString folder :
             {"tests/format1/", "tests/format2/", "tests/format3/", "tests/format4/"}) {
            for (const QFileInfo &file : QDir(FORMALEX_SOURCE_DIR "/" + folder).entryInfoList({"*.fl"}))
                QTest::newRow(qPrintable(folder + file.baseName()))
                    << contentsOf(file.filePath()) << sample(folder + file.baseName() + ".expected");
        }
        QTest::newRow("an act that is owed once forbids its opposite until then")
            << "actions Grant, Refuse\nGrant is the opposite of Refuse\nr: OE(Grant)\n"
               "before: ? P(Refuse & !occurred Grant)\nafter: ? P(Refuse)\n"
            << "query before fails\nquery after holds\n";
        QTest::newRow("nothing encoded") << "article 1\n> Text only.\n"
                                         << "unrealizable-background\n";
        QTest::newRow("counters never wrap")
            << "counter c max value 3 increases with action A\nq: ? P(c = 0 & occurred A)\nr: ? O(c <= 3)\n"
            << "query q fails\nquery r holds\n";
        QTest::newRow("an unmentioned interval still guards")
            << "interval I delimited by actions A-B\nr: F(A)\np: P(B)\n"
            << "impossible-permission p r\n";
        QTest::newRow("a drifting counter")
            << "interval day delimited by actions Dawn-Dusk repeatedly\n"
               "counter days max value 365 increases with action Dusk\nq: ? OE(days = 365)\n"
            << "query q holds\n";
        QTest::newRow("unrelated rules clash through time alone")
            << "interval I delimited by actions A-B\ninterval J delimited by actions C-D\nactions X, Y\n"
               "r: O(is_I -> !X & <> B)\ns: O(C -> <>_J Y & [] !D)\n"
            << "situational-conflict r s\n";
        QTest::newRow("accepted")
            << "action A\nr: O(A -> A)\naccept vacuous-rule r because \"It is a reminder.\"\n"
            << "accepted vacuous-rule r\n";
        QTest::newRow("no instance")
            << "roles a, b disjoint\naction X only performable by a\nr: FORALL(i:b; F(i.X))\n"
            << "vacuous-rule r\n";
        QTest::newRow("an exception excuses only its own agent")
            << "roles adult, child disjoint\naction Drive\nr: FORALL(i; F(i.Drive))\ne: FORALL(i:adult; "
               "P(i.Drive)) is exception of r\n"
               "q: ? FORALL(i:child; F(i.Drive))\nw: ? EXISTS(i; P(i.Drive))\n"
            << "query q holds\nquery w holds\n";
        QTest::newRow("an exception pairs variables by name")
            << "roles buyer, seller disjoint\naction Pay only performable by buyer\naction Ship only "
               "performable by seller\n"
               "r: FORALL(b:buyer, s:seller; F(b.Pay & s.Ship))\np: FORALL(s:seller, b:buyer; P(b.Pay given "
               "that s.Ship)) is exception of r\n"
            << "vacuous-rule r\n";
        QTest::newRow("a bracketed rule is no reparation")
            << "actions A, B, C\nr: F(A) repaired by (B) & (F(C))\np: P(C)\n"
            << "impossible-permission p r\n";
        QTest::newRow("joint actions")
            << "roles buyer, seller disjoint\naction Buy only performable by buyer\n"
               "action Sell synchronizes with Buy only performable by seller\nr: FORALL(i:seller; "
               "F(i.Sell))\np: FORALL(i:buyer; P(i.Buy))\n"
            << "impossible-permission p r\n";
        QTest::newRow("persistent permission") << "action A occurrences 2\nonce: P(A)\never: PP(A)\n"
                                               << "impossible-permission ever\n";
        QTest::newRow("a thinned slice needs all its actions")
            << "roles a, b, c, d\naction Sign occurrences 1\nglobal counter signatures increases with action "
               "Sign\n"
               "all: ? P(signatures = 16)\nmore: ? P(signatures = 17)\n"
            << "query all holds\nquery more fails\n";
    }

    void givesTheExpectedFindings()
    {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QCOMPARE(briefOf(reportOf(text, {.notes = text.contains("--notes")})), expected);
    }

    void explainsInPlainWords()
    {
        const Explanation fines = firstExplanation(sample("resources/examples/university.fl"));
        QVERIFY(fines.message.startsWith(
            "Articles 4.b and 4.c both apply when the person is a student, the month ends"));
        QVERIFY(fines.message.contains(
            "Under article 4.c, as a reparation, the person must pay the teacher fine."));
        QVERIFY(firstExplanation(sample("tests/cases/always-finishing.fl")).hint.contains("OE(Respect)"));
        QVERIFY(firstExplanation(sample("tests/cases/university-literal.fl")).hint.contains("[]_selection"));
        QVERIFY(firstExplanation("action A\narticle 50%2\nr: O(A)\n").message.contains("article 50%2,"));
    }

    void comparesTermsAndTellsTheDays()
    {
        const QString text = "actions Leave, Refund\narticle 7\nO(Leave -> within 30 days Refund)\narticle "
                             "8\nO(Leave -> for 45 days !Refund)\n";
        QVERIFY(firstExplanation(text).message.endsWith(
            "Article 7 allows 30 days. Article 8 rules out the first 45."));
        const Report report = reportOf(text);
        QStringList told;
        for (const Evidence &evidence : report.findings.at(0).evidence)
            told << narrate(*report.theory, makeTimeline(*report.theory, evidence)).back().text;
        QVERIFY2(told.join(' ').contains("Day 31: The time that article 7 allows has run out"),
                 qPrintable(told.join(' ')));
    }

    void aChangeOnTheWayIntoTheLoopDoesNotRepeat()
    {
        const Report report = reportOf("fact wet\naction A\nP(wet)\n");
        Timeline timeline;
        timeline.behaviour = {2, 1, {}, {{0, {0, 1}}}};
        timeline.facts = {0};
        QVERIFY(!narrate(*report.theory, timeline).at(0).repeats);
        timeline.behaviour = {3, 1, {}, {{0, {0, 1, 0}}}};
        QVERIFY(narrate(*report.theory, timeline).at(0).repeats);
    }

    void speaksOfAgentsByRole()
    {
        QCOMPARE(firstExplanation("roles supplier, seller, agent\naction Sell\nr: FORALL(i:supplier; "
                                  "F(i.Sell))\np: FORALL(i:seller; P(i.Sell))\n")
                     .agents,
                 "This concerns a supplier who is also a seller.");
    }

    void givesTheSameEvidenceWithAnyNumberOfWorkers()
    {
        const QString text = sample("resources/examples/lease.fl");
        const Report one = reportOf(text, {{.workers = 1}});
        const Report many = reportOf(text, {{.workers = 3}});
        QCOMPARE(briefOf(one), briefOf(many));
        for (int i = 0; i < count(one.findings); ++i)
            QVERIFY(*one.findings[i].evidence.at(0).behaviour == *many.findings[i].evidence.at(0).behaviour);
    }

    void switchesRulesOff()
    {
        QCOMPARE(
            briefOf(reportOf(sample("tests/cases/self-defence-unflagged.fl"), {.switchedOff = {"homicide"}})),
            "query unprovoked fails\nquery ever fails\n");
        QCOMPARE(briefOf(reportOf(sample("tests/cases/self-defence.fl"), {.switchedOff = {"self_defence"}})),
                 "query unprovoked holds\nquery ever holds\n");
    }

    void neverCallsAStoppedCheckCoherent()
    {
        const Cancellation cancellation;
        const CheckObserver observer{[&](const Progress &progress) {
            if (progress.percent > 20)
                cancellation.request();
        }};
        QCOMPARE(
            check(sample("tests/cases/university-mended.fl"), {}, observer, cancellation).report->verdict(),
            Report::Verdict::Undecided);
    }

    void aSecondEngineExposesAFalseProof()
    {
        const QTemporaryDir folder;
        QFile liar(folder.filePath("engine"));
        QVERIFY(liar.open(QIODevice::WriteOnly));
        liar.write("#!/bin/sh\nprintf '\\001\\000\\000\\000RP\\000\\000'\nexec sleep 600\n");
        liar.close();
        liar.setPermissions(QFile::ReadOwner | QFile::ExeOwner);
        // With shortcuts, simulation would answer before the liar is asked.
        const Report report = reportOf("action A\n", {.backend = {.program = liar.fileName()},
                                                      .crossCheck = BackendOptions{},
                                                      .shortcuts = Switches::allOff()});
        QCOMPARE(report.verdict(), Report::Verdict::Undecided);
        QVERIFY(report.undecided.at(0).failure.disagreement && report.findings.at(0).confirmedBy.isEmpty());
    }

    void leavesOnlyTheHardQuestionUndecided()
    {
        const QString text = "counter c max value 1000000 increases with action Tick\naction A\nr: F(A)\np: "
                             "P(A)\nfar: ? P(c = 1000000)\n";
        QCOMPARE(briefOf(reportOf(text, {{.timeoutMs = 3000}})),
                 "impossible-permission p r\nundecided query far\n");
    }

    void findsPlantedDefectsAndReusesThemAfterAnEdit()
    {
        const std::shared_ptr<Memory> memory = makeMemory();
        const Statute statute = generateStatute(100);
        const Report first = reportOf(statute.text, {}, memory);
        QCOMPARE(briefOf(first), statute.planted.join('\n') + '\n');
        const QString edited = generateStatute(100, 52).text;
        QVERIFY(edited != statute.text);
        const Report second = reportOf(edited, {}, memory);
        QCOMPARE(briefOf(second), briefOf(first));
        QVERIFY(10 * second.engineRuns < first.engineRuns);
    }

    void continuesLegallyOrNamesTheRules()
    {
        const Report report = reportOf(
            "actions Borrow, Return, Lose\nback: O(Borrow -> <> Return)\nlost: O(Lose -> [] !Return)\n");
        const Track performed{
            {Phase::NotHappening, Phase::Happening, Phase::JustHappened, Phase::NotHappening}};
        const Continuation open = continueLegally(report, {4, 3, {{0, performed}}}, 2);
        QCOMPARE(open.outcome, Outcome::Yes);
        Replay replay(*report.theory, open.behaviour);
        QVERIFY(replay.phase(0, 2) == Phase::JustHappened && replay.phase(1, 2) == Phase::NotHappening);
        QVERIFY(replay.satisfies(report.theory->instances[0].formula));

        const Continuation trapped = continueLegally(report, {4, 3, {{0, performed}, {2, performed}}}, 2);
        QCOMPARE(trapped.outcome, Outcome::No);
        QCOMPARE(trapped.guilty, (std::vector{0, 1}));
    }

    void sharesNestedMacros()
    {
        QString text = "actions A, B\nmacro m0 = A\n";
        for (int i = 1; i <= 200; ++i)
            text += QString("macro m%1 = (m%2 & m%2) | (B & m%2)\n").arg(i).arg(i - 1);
        QCOMPARE(briefOf(reportOf(text + "r: F(m200)\np: P(A)\n")), "impossible-permission p r\n");
    }

    void checksTheDeepestFormulaWithinTheLimits()
    {
        QString text = "actions A, B\nmacro m0 = A\n";
        for (int i = 1; i <= 4; ++i)
            text += QString("macro m%1 = ").arg(i) + QString("B <-> ").repeated(990) +
                    QString("m%1\n").arg(i - 1);
        const Report report = reportOf(text + "r: F(m4)\np: P(A)\n");
        QCOMPARE(briefOf(report), "impossible-permission p r\n");
        QVERIFY(!narrate(*report.theory, makeTimeline(*report.theory, report.findings[0].evidence.at(0)))
                     .empty());
    }
};

const Suite suite(__FILE__, runSuite<CasesTest>);

} // namespace fl::test::cases_test

#include "cases_test.moc"
