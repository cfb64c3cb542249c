// Tests the proofs by induction against the BDDs, and leads and clocks against exact counting.

#include "checker/encoding/encoder.h"
#include "checker/encoding/timers.h"
#include "checker/engine/bounded_search.h"
#include "checker/engine/clocked_search.h"
#include "checker/engine/fair_cycle.h"
#include "checker/engine/induction.h"
#include "checker/engine/lead_learning.h"
#include "checker/search/oracle.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_regulation.h"

#include <random>

namespace fl::test::induction_test {

using namespace fl::engine;

namespace {

/// Whether all the rules can be obeyed while every action finishes at one moment, or else at any.
TransitionSystem systemOf(const QString &text, bool together)
{
    const std::shared_ptr<Theory> theory = theoryOf(text);
    Problem problem = wholeBackground(*theory);
    for (const RuleInstance &instance : theory->instances)
        problem.rules.push_back(instance.strict);
    std::vector<FormulaId> acts;
    for (const int action : {0, count(theory->background.actions) - 1})
        acts.push_back(together ? theory->finished(action)
                                : theory->formulas.eventually(theory->finished(action)));
    problem.goal = theory->formulas.eventually(theory->formulas.all(acts));
    return encode(*theory, problem).system;
}

bool hasRun(const TransitionSystem &system)
{
    const Circuit circuit = toCircuit(system);
    const SymbolicSystem symbolic(circuit, std::vector(circuit.parts, true), INT64_MAX / 2);
    return FairCycleSearch(symbolic).findsRun();
}

bool isProved(const TransitionSystem &system)
{
    const Circuit circuit = toCircuit(system);
    return provesByInduction(circuit, std::vector(circuit.parts, true), 20000);
}

bool hasTimedRun(TransitionSystem system)
{
    requireTimeToPass(system);
    return hasRun(withCountedTimers(std::move(system)));
}

bool isProvedByLearntLeads(const TransitionSystem &system)
{
    for (LeadLearner learner;;) {
        const Circuit circuit = toCircuit(withLeads(system, learner.leads()));
        const SymbolicSystem symbolic(circuit, std::vector(circuit.parts, true), INT64_MAX / 2);
        FairCycleSearch search(symbolic);
        if (!search.findsRun())
            return true;
        if (!learner.learn(learner.cycleIn(search.lasso(), toCircuit(system))))
            return false;
    }
}

/// Two waits within a deadline, or two deadlines within a wait.
QString termsInARow(unsigned seed)
{
    std::mt19937 random(seed);
    const auto days = [&random](int most) { return QString::number(1 + random() % most) + " days"; };
    const QStringList terms{days(3), days(3), days(6)};
    return (seed % 2 == 0 ? QStringLiteral("actions A, B, C\nO(A -> within %3 (C & occurred B))\n"
                                           "F(B & !(A at least %1 ago))\nF(C & !(B at least %2 ago))\n")
                          : QStringLiteral("actions A, B, C\nO(A -> within %1 B)\nO(B -> within %2 C)\n"
                                           "O(A -> for %3 !C)\n"))
        .arg(terms[0], terms[1], terms[2]);
}

} // namespace

class InductionTest : public QObject
{
    Q_OBJECT

private slots:
    void provesJustWhatHasNoRun()
    {
        const auto [first, end] = seeds(150);
        int impossible = 0;
        int proved = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = randomRegulation(seed, {.actions = 4, .circumstances = seed % 2 == 0});
            const TransitionSystem system = systemOf(text, seed % 3 == 0);
            const bool isPossible = hasRun(system);
            const bool hasProof = isProved(system);
            QVERIFY2(!isPossible || !hasProof, qPrintable(text));
            impossible += int(!isPossible);
            proved += int(hasProof);
        }
        QVERIFY2(impossible > 10 && 10 * proved >= 9 * impossible,
                 qPrintable(QString("%1 of %2").arg(proved).arg(impossible)));
    }

    void aProcedureThatComesRoundHasAShortLasso()
    {
        const TransitionSystem system = systemOf("actions A, B\nO(A -> within 3 months B & for 14 days !B)\n"
                                                 "O(B -> within 1 year A & for 6 months !A)\n",
                                                 false);
        const Circuit circuit = toCircuit(system);
        BoundedSearch search(system, circuit, false);
        QCOMPARE(search.search(18, 10000), BoundedSearch::Result::NoneThisShort);
        QVERIFY(ClockedSearch(system).search(18, 10000).has_value());
    }

    void theClocksFindJustWhatHasARun()
    {
        const auto [first, end] = seeds(24);
        int runs = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = termsInARow(seed);
            const TransitionSystem system = systemOf(text, false);
            const bool isPossible = hasTimedRun(system);
            QVERIFY2(ClockedSearch(system).search(18, 20000).has_value() == isPossible, qPrintable(text));
            runs += int(isPossible);
        }
        QVERIFY(runs > 0 && runs < int(end - first));
    }

    void fittedTimesReplay_data()
    {
        QTest::addColumn<QString>("text");
        QTest::newRow("a monthly duty for three years")
            << "actions A, B, C\nO(within 1 month B)\nF(C & !(A at least 3 years ago))\n";
        QTest::newRow("a weekly and a yearly duty")
            << "actions A, B, D, C\nO(within 1 week B)\nO(within 1 year D)\nO(D -> for 48 hours !B)\n"
               "F(C & !(A at least 5 years ago))\n";
        QTest::newRow("rounds that have no hour to spare")
            << "actions A, B, C\nO(within 48 hours B)\nF(B more than 1 times in 48 hours)\n"
               "F(C & !(A at least 2 months ago))\n";
        QTest::newRow("a loop that begins while timers run")
            << "actions A, B\nO(A -> within 3 months B & for 14 days !B)\n"
               "O(B -> within 1 year A & for 6 months !A)\n";
    }

    // With no shortcut nothing is simulated, so the lasso is the engine's, and counts only if it replays.
    void fittedTimesReplay()
    {
        QFETCH(QString, text);
        const std::shared_ptr<Theory> theory = theoryOf(text);
        const Network network(*theory);
        const Baseline baseline(network);
        Memory memory;
        Oracle oracle(network, {}, {}, memory, Switches::allOff());
        const FormulaId goal =
            theory->formulas.eventually(theory->finished(count(theory->background.actions) - 1));
        QVERIFY(
            oracle.ask({std::make_shared<RuleSet>(theory->clauses.size(), Force::AsWritten), goal, &baseline})
                .possible());
    }

    void aRoughCountLosesNoRun()
    {
        int runs = 0;
        int provedRoughly = 0;
        for (const QString rule :
             {"F(A more than 2 times in %1 days)", "O(B -> <> A more than 2 times in %1 days)"}) {
            for (int days = 2; days < 12; ++days) {
                const std::shared_ptr<Theory> theory =
                    theoryOf("actions A, B\nO(within 3 days A)\nO(<> B)\nF(A more than 1 times in 2 days)\n" +
                             rule.arg(days));
                Problem problem = wholeBackground(*theory);
                for (const RuleInstance &instance : theory->instances)
                    problem.rules.push_back(instance.strict);
                const bool isPossible = hasTimedRun(encode(*theory, problem).system);
                problem.counting = Counting::Loose;
                const bool seemsPossible = hasTimedRun(encode(*theory, problem).system);
                QVERIFY2(seemsPossible || !isPossible, qPrintable(rule.arg(days)));
                runs += int(isPossible);
                provedRoughly += int(!seemsPossible);
            }
        }
        QVERIFY(runs > 0 && provedRoughly > 0);
    }

    void aWaitThatAnotherDutyRestartsIsDecided()
    {
        const Report report = reportOf(contentsOf(FORMALEX_SOURCE_DIR "/tests/bench/restarting.fl"));
        QCOMPARE(briefOf(report), "blocked-duty a1 b2\nsituational-conflict a2 b1\n");
    }

    void noLeadLosesARun()
    {
        const auto [first, end] = seeds(60);
        int runs = 0;
        int provedByLeads = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = termsInARow(seed);
            const TransitionSystem system = systemOf(text, false);
            std::mt19937 random(seed);
            const auto below = [&random](int bound) { return static_cast<int>(random() % bound); };
            std::vector<Lead> leads;
            for (int ahead = 0; ahead < count(system.timers); ++ahead) {
                const int behind = below(count(system.timers));
                leads.push_back({ahead, behind == ahead ? none : behind, below(7) - 3});
                leads.push_back({ahead, (ahead + 1) % count(system.timers), 0});
            }
            const bool isPossible = hasTimedRun(system);
            const bool seemsPossible = hasRun(withLeads(system, leads));
            QVERIFY2(seemsPossible || !isPossible, qPrintable(text));
            runs += int(isPossible);
            provedByLeads += int(!seemsPossible && hasRun(withLeads(system, {})));
        }
        QVERIFY(runs > 0 && provedByLeads > 0);
    }

    void learntLeadsProveJustWhatHasNoRun()
    {
        const auto [first, end] = seeds(60);
        int bySums = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = termsInARow(seed);
            const TransitionSystem system = systemOf(text, false);
            const bool hasProof = isProvedByLearntLeads(system);
            QVERIFY2(hasProof != hasTimedRun(system), qPrintable(text));
            bySums += int(hasProof && hasRun(withOrderedTimers(system)));
        }
        QVERIFY(bySums > 0);
    }

    void longTermsAddUpExactly_data()
    {
        QTest::addColumn<QString>("wait");
        QTest::addColumn<QString>("answer");
        QTest::newRow("the very sum") << "2160 hours"
                                      << "holds";
        QTest::newRow("an hour more") << "2161 hours"
                                      << "fails";
    }

    void longTermsAddUpExactly()
    {
        QFETCH(QString, wait);
        QFETCH(QString, answer);
        const QString text = QStringLiteral("actions A, B, C, D\nO(A -> within 45 days B)\n"
                                            "O(B -> within 45 days C)\nO(B -> for 1 month !C)\n"
                                            "O(C -> within 3 months D)\nO(C -> for 14 days !D)\n"
                                            "q: ? P(A & for %1 !C)\n");
        QCOMPARE(briefOf(reportOf(text.arg(wait))), "query q " + answer + '\n');
    }

    // Each choice of the steps that take no time gives another sum.
    void aLongRowOfDeadlinesAddsUp()
    {
        QString text = "actions A0, A1, A2, A3, A4, A5, A6, A7\n";
        int step = 0;
        for (const int days : {10, 45, 30, 3, 360, 14, 90}) {
            text += QStringLiteral("O(A%1 -> within %2 days A%3)\n").arg(step).arg(days).arg(step + 1);
            ++step;
        }
        QCOMPARE(
            briefOf(reportOf(text + "just: ? P(A0 & for 552 days !A7)\nover: ? P(A0 & for 553 days !A7)\n")),
            "query just holds\nquery over fails\n");
    }

    void aDeeplyNestedRuleImpliesItself()
    {
        QCOMPARE(briefOf(reportOf(contentsOf(FORMALEX_SOURCE_DIR "/tests/bench/nested.fl"))),
                 "query q holds\n");
    }

    // Hours must be added up on one side, and days against a year on the other.
    void termsOfTwoScalesAreDecided()
    {
        QCOMPARE(briefOf(reportOf("actions A, B, C, D\nO(A -> within 1 year B)\nO(A -> for 1 month !B)\nO(B "
                                  "-> within 10 days C)\nO(B -> for 48 hours !C)\n"
                                  "F(D & !(A in the last 1 month))\nF(C is happening & C in the last 5 "
                                  "years)\nq: ? P(C & D)\n"))
                     .section('\n', -2),
                 "query q fails\n");
    }
};

const Suite suite(__FILE__, runSuite<InductionTest>);

} // namespace fl::test::induction_test

#include "induction_test.moc"
