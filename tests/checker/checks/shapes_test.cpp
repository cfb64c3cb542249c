// Tests statutes in the shapes of tests/bench/statutes.py and shapes.py, which are large enough for questions
// to share their witnesses.

#include "checker/checks/stories/storyteller.h"
#include "checker/search/simulation/witness_finder.h"
#include "model/logic/assumptions.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"

#include <QProcess>

namespace fl::test::shapes_test {

namespace {

QString outputOf(const QString &script, const QStringList &arguments)
{
    QProcess python;
    python.start("python3", QStringList{FORMALEX_SOURCE_DIR "/tests/bench/" + script} + arguments);
    if (!python.waitForFinished(-1) || python.exitCode() != 0)
        qFatal("%s failed: %s", qPrintable(script), python.readAllStandardError().constData());
    return python.readAllStandardOutput();
}

QString generated(const QString &shape, int articles, int seed = 1, int edited = none)
{
    return outputOf("statutes.py",
                    {shape, QString::number(articles), QString::number(seed), QString::number(edited)});
}

/// The shapes say nothing of the checks for overlaps and lawful ways.
QString plantedIn(Report report)
{
    std::erase_if(report.findings,
                  [](const Finding &each) { return each.kind >= FindingKind::CurtailedPermission; });
    return briefOf(report);
}

} // namespace

class ShapesTest : public QObject
{
    Q_OBJECT

private slots:
    void findsJustWhatWasPlanted_data()
    {
        QTest::addColumn<QString>("shape");
        for (const char *shape : {"status", "calendar", "chain", "roles", "terms", "both", "web", "parties"})
            QTest::newRow(shape) << shape;
    }

    void findsJustWhatWasPlanted()
    {
        QFETCH(QString, shape);
        const Report report = reportOf(generated(shape, 100, 7));
        QCOMPARE(plantedIn(report), generated("planted", 100));
        Storyteller teller(*report.theory);
        for (const std::vector<Evidence> &evidence :
             {report.findings.back().evidence, std::vector{report.example.value()}}) {
            for (const Evidence &ending : teller.endingsOf(evidence))
                QVERIFY(bearsOut(teller.theory(), ending, makeTimeline(teller.theory(), ending).behaviour));
        }
    }

    void findsWhatWasPlantedInOtherShapes_data()
    {
        QTest::addColumn<QString>("shape");
        for (const char *shape : {"procedure", "agreement", "tariff", "penalties", "stages"})
            QTest::newRow(shape) << shape;
    }

    void findsWhatWasPlantedInOtherShapes()
    {
        QFETCH(QString, shape);
        QCOMPARE(plantedIn(reportOf(outputOf("shapes.py", {shape, "50"}))), generated("planted", 50));
    }

    void aHardPairUnderManyRulesIsDecided_data()
    {
        QTest::addColumn<int>("seed");
        QTest::newRow("two acts that can meet only on one day") << 50;
        QTest::newRow("a situation that a simulation begins too soon") << 126;
    }

    void aHardPairUnderManyRulesIsDecided()
    {
        QFETCH(int, seed);
        QCOMPARE(plantedIn(reportOf(generated("terms", 1000, seed))), generated("planted", 1000));
    }

    // B and C can meet at once, but B may come only once, and the rules will demand it.
    void aSimulationWaitsForTheDemand()
    {
        const QString text =
            "actions Start, A, B, C, D\nO(B -> within 5 years D)\nF(C & !(Start in the last 1 year))\n"
            "O(Start -> within 3 months A)\nO(Start -> for 72 hours !A)\n"
            "O(A -> within 45 days B)\nO(A -> for 1 month !B)\n";
        const std::shared_ptr<Theory> theory = theoryOf(text);
        Formulas &formulas = theory->formulas;
        const FormulaId meeting =
            formulas.eventually(formulas.all({theory->finished(2), theory->finished(3)}));
        const FormulaId goal = formulas.all({meeting, oneCaseAtATime(*theory, theory->instances[0])});
        const Network network(*theory);
        const Baseline baseline(network);
        std::vector<Node> obstacles;
        const Question question{std::make_shared<RuleSet>(theory->clauses.size(), Force::AsWritten), goal,
                                &baseline};
        QVERIFY(WitnessFinder(network).witnessOf(question, obstacles));
    }

    void aSimulationClosesAProcedureThatComesRound_data()
    {
        QTest::addColumn<QString>("background");
        QTest::newRow("alone") << "";
        QTest::newRow("beside a calendar") << "interval month delimited by actions Begin-End repeatedly";
    }

    void aSimulationClosesAProcedureThatComesRound()
    {
        QFETCH(QString, background);
        const QString text = "actions A, B\nO(A -> within 3 months B & for 14 days !B)\n"
                             "O(B -> within 1 year A & for 6 months !A)\n" +
                             background;
        const std::shared_ptr<Theory> theory = theoryOf(text);
        const FormulaId goal = theory->formulas.eventually(theory->finished(0));
        const Network network(*theory);
        const Baseline baseline(network);
        const Showing shown =
            WitnessFinder(network).show({.rules = std::make_shared<RuleSet>(2, Force::AsWritten),
                                         .baseline = &baseline,
                                         .goals = {goal},
                                         .whole = true});
        QVERIFY(shown.witness && shown.replay->satisfies(goal));
    }

    // Its witness is shared with all the other permissions.
    void aPermissionHasAStoryOfItsOwn()
    {
        const Report report = reportOf(generated("status", 300));
        const Evidence &evidence = report.permissions.back().evidence.value();
        QVERIFY(evidence.behaviour->tracks.size() > 32);
        Storyteller teller(*report.theory);
        QVERIFY(partsOf(teller.theory(), teller.tell({evidence})).at(0).events.size() <= 2);
    }

    void theEngineIsSeldomAskedAgainAfterAnEdit_data() { findsJustWhatWasPlanted_data(); }

    void theEngineIsSeldomAskedAgainAfterAnEdit()
    {
        QFETCH(QString, shape);
        const std::shared_ptr<Memory> memory = makeMemory();
        const Report first = reportOf(generated(shape, 100, 7), {}, memory);
        const Report again = reportOf(generated(shape, 100, 7, 90), {}, memory);
        QCOMPARE(plantedIn(again), generated("planted", 100));
        QCOMPARE_LT(2 * again.engineRuns, first.engineRuns);
    }

    void stepsWithWaitsAreNotPaired()
    {
        const Report report = reportOf(generated("terms", 1000, 325));
        QCOMPARE(plantedIn(report), generated("planted", 1000));
        QCOMPARE_LT(report.engineRuns, 100);
    }

    void contestedActsAreSteeredAndNotPaired()
    {
        const QString text = generated("web", 100);
        const Report steered = reportOf(text);
        const Report paired = reportOf(text, {.shortcuts = Switches::allOn().without(Shortcut::Steering)});
        QCOMPARE(briefOf(steered), briefOf(paired));
        QCOMPARE_LT(steered.questions, paired.questions);
    }

    void anEditThatMakesAClashIsNoticed_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        const QString plain = "actions X1, X2, Z\n";
        QTest::newRow("an exclusion") << plain << plain + "X1 # X2";
        QTest::newRow("an exclusion of others") << plain + "X1 # Z" << plain + "X1 # X2";
        QTest::newRow("a third rule") << plain + "c: F(X1 & Z)" << plain + "c: F(X1 & X2)";
        QTest::newRow("a rule that made no difference")
            << plain + "c: O(X1 -> Z)\nd: F(Z & X2 & Y3)" << plain + "c: O(X1 -> Z)\nd: F(Z & X2)";
        QTest::newRow("a requirement") << plain + "action W\nc: F(X1 & X2 & !W)"
                                       << plain + "action W requires that occurred W\nc: F(X1 & X2 & !W)";
    }

    void anEditThatMakesAClashIsNoticed()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        const QString rules = "actions Y1, Y2, Y3\na: O(Y1 -> X1)\nb: O(Y2 -> X2)\n";
        const std::shared_ptr<Memory> memory = makeMemory();
        QVERIFY(!briefOf(reportOf(rules + before, {}, memory)).contains("situational-conflict"));
        const QString found = briefOf(reportOf(rules + after, {}, memory));
        QVERIFY2(found.contains("situational-conflict"), qPrintable(found));
        QCOMPARE(found, briefOf(reportOf(rules + after, {.shortcuts = Switches::allOff()})));
    }

    void aDefectAmongManyIsFound_data()
    {
        QTest::addColumn<QString>("rules");
        QTest::addColumn<QString>("finding");
        QTest::newRow("two deadlines") << "a: O(Act40 -> X1)\nb: O(Act61 -> X2)\nX1 # X2"
                                       << "situational-conflict a b";
        QTest::newRow("two reparations") << "a: F(Y1) repaired by X1\nb: F(Y2) repaired by X2\nX1 # X2"
                                         << "conflicting-reparations a b";
        QTest::newRow("a ban that can last") << "a: O(Act40 -> <> X1)\nb: F(X1 & is_employed)"
                                             << "situational-conflict a b";
    }

    void aDefectAmongManyIsFound()
    {
        QFETCH(QString, rules);
        QFETCH(QString, finding);
        QStringList expected = (generated("planted", 100) + finding).split('\n');
        expected.sort();
        QCOMPARE(briefOf(reportOf(generated("chain", 100) + "actions X1, X2, Y1, Y2\n" + rules + '\n')),
                 expected.join('\n') + '\n');
    }
};

const Suite suite(__FILE__, runSuite<ShapesTest>);

} // namespace fl::test::shapes_test

#include "shapes_test.moc"
