// Tests the proofs by induction against the BDDs, and the order of sums against exact counting.

#include "checker/encoding/encoder.h"
#include "checker/encoding/timers.h"
#include "checker/engine/fair_cycle.h"
#include "checker/engine/induction.h"
#include "model/syntax/reader.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_regulation.h"

#include <QTest>

#include <random>

using namespace fl;
using namespace fl::engine;
using namespace fl::test;

namespace {

/// Whether all the rules can be obeyed while every action finishes at one moment, or else at any.
TransitionSystem systemOf(const QString &text, bool together)
{
    const std::shared_ptr<Theory> theory =
        expand(std::make_shared<const Regulation>(readRegulation(text))).theory;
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
    return proveByInduction(circuit, std::vector(circuit.parts, true), 20000) == Induction::Proved;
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

    void theOrderOfSumsLosesNoRun()
    {
        const auto [first, end] = seeds(40);
        int bySums = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            std::mt19937 random(seed);
            const auto days = [&random](int most) { return QString::number(1 + random() % most) + " days"; };
            const QStringList waits{days(3), days(3), days(5)};
            const QString text =
                (seed % 2 == 0
                     ? QStringLiteral("actions A, B, C\nO(A -> within %3 (C & occurred B))\nF(B & !(A at "
                                      "least %1 ago))\nF(C & !(B at least %2 ago))\n")
                     : QStringLiteral(
                           "actions A, B, C\nO(A -> within %1 B)\nO(B -> within %2 C)\nO(A -> for %3 !C)\n"))
                    .arg(waits[0], waits[1], waits[2]);
            TransitionSystem system = systemOf(text, false);
            const bool hasProof = isProved(withOrderedTimers(system, true));
            bySums += int(hasProof && hasRun(withOrderedTimers(system)));
            requireTimeToPass(system);
            QVERIFY2(!hasProof || !hasRun(withCountedTimers(system)), qPrintable(text));
        }
        QVERIFY(bySums > 0);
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

QTEST_GUILESS_MAIN(InductionTest)
#include "induction_test.moc"
