// Tests that relaxing a transition system loses no run and restricting it adds none, and that with them SPIN
// settles large questions.

#include "checker/backends/external/approximation.h"
#include "checker/backends/external/lasso.h"
#include "checker/backends/spin/spin_backend.h"
#include "checker/encoding/encoder.h"
#include "tests/checker/backends/sample_systems.h"
#include "tests/runner/suite.h"
#include "tests/support/random_regulation.h"
#include "tests/support/theory_of.h"

namespace fl::test::approximation_test {

using namespace fl::samples;

namespace {

/// The whole of a regulation, with its last permission or question as the goal.
TransitionSystem systemOf(const QString &text)
{
    const std::shared_ptr<Theory> theory = test::theoryOf(text);
    Problem problem = wholeBackground(*theory);
    for (const RuleInstance &instance : theory->instances)
        problem.rules.push_back(instance.formula);
    for (int clause = 0; clause < count(theory->clauses); ++clause) {
        const Claim *claim = &theory->clauses[clause].claim;
        while (!claim->parts.empty())
            claim = &claim->parts[0];
        if (theory->regulation->clauses[clause].kind != ClauseKind::Rule)
            problem.goal = claim->shown;
    }
    return encode(*theory, problem).system;
}

TransitionSystem drawn(int seed)
{
    if (seed % 2 == 0)
        return systemOf(test::randomRegulation(seed, {.actions = 5}));
    TransitionSystem system = RandomSystem(seed).system;
    system.ruleCount = 1;
    for (int i = 0; i < count(system.conditions); i += 2)
        system.conditions[i].group = 0;
    return system;
}

const char *const library = "interval student delimited by actions Enroll-Graduate\n"
                            "interval teacher delimited by actions Appoint-Retire\n"
                            "interval month delimited by actions MonthBegin-MonthEnd repeatedly\n"
                            "interval ban delimited by actions Fault-Pardon\n"
                            "counter books increases with action Borrow decreases with action Return\n"
                            "actions StudentFine, TeacherFine\n"
                            "O(is_student & MonthEnd -> books = 0) repaired by StudentFine\n"
                            "O(is_teacher & MonthEnd -> books = 0) repaired by TeacherFine\n"
                            "StudentFine # TeacherFine\n";

} // namespace

class ApproximationTest : public QObject
{
    Q_OBJECT

private slots:
    void relaxingLosesNoRun()
    {
        int proved = 0;
        for (int seed = 0; seed < m_draws; ++seed) {
            const TransitionSystem system = drawn(seed);
            const std::optional<TransitionSystem> wider = relaxed(system);
            if (!wider || !std::holds_alternative<Proof>(m_builtin->solve(*wider, {})))
                continue;
            ++proved;
            QVERIFY2(std::holds_alternative<Proof>(m_builtin->solve(system, {})), QByteArray::number(seed));
        }
        QVERIFY(proved > m_draws / 20);
    }

    void restrictingAddsNoRun()
    {
        int found = 0;
        for (int seed = 0; seed < m_draws; ++seed) {
            const TransitionSystem system = drawn(seed);
            Reply reply = m_builtin->solve(restricted(system), {});
            Run *run = std::get_if<Run>(&reply);
            if (!run)
                continue;
            ++found;
            for (std::vector<int> &moment : run->moments)
                moment.resize(system.variables.size());
            QVERIFY2(isRunOf(system, *run), QByteArray::number(seed));
        }
        QVERIFY(found > m_draws / 10);
    }

    void spinSettlesLargeQuestions()
    {
        const std::unique_ptr<Backend> spin = makeBackend({&spinEngine, {}, 600'000, 400});
        const TransitionSystem clash =
            systemOf(library + QString("P(is_student & is_teacher & MonthEnd & books > 0)"));
        const TransitionSystem fine =
            systemOf(library + QString("P(is_student & is_ban & MonthEnd & books > 0)"));
        QVERIFY(hasManyStates(clash) && hasManyStates(fine));
        QVERIFY(std::holds_alternative<Proof>(spin->solve(clash, {})));
        const Reply reply = spin->solve(fine, {});
        QVERIFY2(std::holds_alternative<Run>(reply), qPrintable(reasonOf(reply)));
        QVERIFY(isRunOf(fine, std::get<Run>(reply)));
    }

    void whatRestrictingMissesIsStillFound()
    {
        const TransitionSystem system = systemOf(
            "actions A, B, C, D\ncounter c max value 5000 increases with action E\nP(A & B & C & D)");
        QVERIFY(hasManyStates(system));
        QVERIFY(std::holds_alternative<Proof>(m_builtin->solve(restricted(system), {})));
        QVERIFY(std::holds_alternative<Run>(makeBackend({&spinEngine, {}, 600'000})->solve(system, {})));
    }

private:
    int m_draws = countFromEnvironment("FORMALEX_RANDOM_SYSTEMS", 600);
    std::unique_ptr<Backend> m_builtin = makeBackend({});
};

const Suite suite(__FILE__, runSuite<ApproximationTest>);

} // namespace fl::test::approximation_test

#include "approximation_test.moc"
