// Tests the real external engines on transition systems: edge cases, random systems and their limits.

#include "checker/backends/divine/divine_backend.h"
#include "checker/backends/external/lasso.h"
#include "checker/backends/printing/model_notes.h"
#include "checker/backends/programs.h"
#include "checker/backends/self_test.h"
#include "checker/backends/spin/spin_backend.h"
#include "tests/checker/backends/sample_systems.h"
#include "tests/runner/suite.h"

#include <QDir>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace fl::test::real_engines_test {

using namespace fl::samples;

namespace {

/// Whether the engine finds a true run exactly when there is one.
void expect(Backend &backend, const TransitionSystem &system, bool hasRun, const QString &what = {})
{
    const Reply reply = backend.solve(system, {});
    const Run *run = std::get_if<Run>(&reply);
    const bool isRight = hasRun ? run && isRunOf(system, *run) : std::holds_alternative<Proof>(reply);
    const Failure exchange = backend.lastExchange();
    QVERIFY2(isRight, qPrintable(what + ' ' + reasonOf(reply) + '\n' + exchange.log.right(600)));
}

/// Each level uses the one below twice, so written out it would have 2^levels parts.
TransitionSystem doubling(int levels, bool satisfiable)
{
    TransitionSystem system = freeBits(3);
    const auto add = [&](Term term) {
        system.terms.push_back(std::move(term));
        return count(system.terms) - 1;
    };
    const auto isSet = [&](int bit) {
        return add({TermOp::Equal, 0, {add({TermOp::Now, bit}), add({TermOp::Number, 1})}});
    };
    const TermId first = isSet(0);
    const TermId second = isSet(1);
    TermId same = isSet(2);
    const TermId opposite = add({TermOp::Not, 0, {same}});
    for (int level = 0; level < levels; ++level) {
        const TermId side = level % 2 ? first : second;
        same = add({TermOp::Or,
                    0,
                    {add({TermOp::And, 0, {same, side}}),
                     add({TermOp::And, 0, {same, add({TermOp::Not, 0, {side}})}})}});
    }
    system.conditions = {{When::InfinitelyOften, same},
                         {When::Always, satisfiable ? TermPool::truth : opposite}};
    return system;
}

} // namespace

class RealEnginesTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init()
    {
        QFETCH_GLOBAL(Engine, engine);
        SKIP_IF_MISSING(engine);
        m_engine = engine;
        m_backend = makeBackend({engine, {}, 600'000});
    }

    void passesTheSelfTest()
    {
        const EngineStatus status = examine({m_engine});
        QVERIFY2(status.state == EngineStatus::State::Passed, qPrintable(status.failure.reason));
        QVERIFY(QFileInfo(status.path).isAbsolute());
        QVERIFY(status.version.contains('.'));
    }

    void aDeadEndIsNoRun()
    {
        expect(*m_backend, climbing(2, true), true);
        const Reply reply = m_backend->solve(climbing(2, false), {});
        QVERIFY(std::holds_alternative<Proof>(reply));
        QCOMPARE(std::get<Proof>(reply).rules, std::vector{0});
    }

    void takesASystemWithNoVariables()
    {
        TransitionSystem system{TermPool().terms()};
        expect(*m_backend, system, true);
        for (const When when : {When::Initially, When::Always, When::EveryStep, When::InfinitelyOften}) {
            system.conditions = {{when, TermPool::falsity}};
            expect(*m_backend, system, false);
        }
    }

    void takesAVariableWithOneValueOrNoMove()
    {
        TermPool pool;
        const Variable constant{VariableRole::Starts, 0, 0, 0, 0, {{TermPool::truth, pool.variable(0)}}};
        expect(*m_backend, {pool.terms(), {constant}}, true);
        expect(*m_backend, {pool.terms(), {constant, Variable{}}}, false);
    }

    void sharedTermsAreWrittenOnce()
    {
        expect(*m_backend, doubling(200, true), true);
        QVERIFY(m_backend->lastExchange().input.size() < 200'000);
        expect(*m_backend, doubling(200, false), false);
    }

    void lassosHaveNoDetours()
    {
        TransitionSystem system = freeBits(10);
        system.terms.push_back({TermOp::Now, 0});
        system.terms.push_back(
            {TermOp::Less, 0, {system.variables[0].moves[0].value, count(system.terms) - 1}});
        system.conditions[0].term = count(system.terms) - 1;
        const Reply reply = m_backend->solve(system, {});
        QVERIFY2(std::holds_alternative<Run>(reply), qPrintable(reasonOf(reply)));
        QVERIFY(isRunOf(system, std::get<Run>(reply)));
        QVERIFY(count(std::get<Run>(reply).moments) <= 4);
    }

    void agreesWithTheBuiltinEngineOnRandomSystems()
    {
        const std::unique_ptr<Backend> builtin = makeBackend({});
        const int systems = countFromEnvironment("FORMALEX_RANDOM_SYSTEMS", 60);
        int withRun = 0;
        for (int seed = 0; seed < systems && !QTest::currentTestFailed(); ++seed) {
            const TransitionSystem system = RandomSystem(seed).system;
            const Reply expected = builtin->solve(system, {});
            QCOMPARE(reasonOf(expected), "");
            withRun += std::holds_alternative<Run>(expected);
            expect(*m_backend, system, std::holds_alternative<Run>(expected),
                   "seed " + QString::number(seed));
        }
        QVERIFY(withRun > systems / 5 && withRun < systems * 4 / 5);
    }

    void worksInAFolderWithSpacesAndAccents()
    {
        const QTemporaryDir top;
        const QString folder = top.filePath("Año 2026/Ley nº 1 'a' $b");
        QVERIFY(QDir().mkpath(folder));
        const QString program = folder + "/el verificador";
        QVERIFY(QFile::link(findProgram({m_engine}), program));
        const QByteArray usual = QDir::tempPath().toUtf8();
        const auto restore = qScopeGuard([&] { qputenv("TMPDIR", usual); });
        qputenv("TMPDIR", folder.toUtf8());

        const std::unique_ptr<Backend> backend = makeBackend({m_engine, program});
        expect(*backend, climbing(2, true), true);
        expect(*backend, climbing(2, false), false);
        QCOMPARE(QDir(folder).entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                 QStringList("el verificador"));
    }

    // No gcc is on PATH. Then TinyCC is broken, and the next compiler has a PATH of its own.
    void spinTakesAnyCompilerThatWorks()
    {
        const QString tcc = QStandardPaths::findExecutable("tcc");
        if (m_engine != &spinEngine || tcc.isEmpty())
            return;
        const QTemporaryDir folder;
        const std::unique_ptr<Backend> backend = makeBackend({m_engine, findProgram({m_engine})});
        const QByteArray usual = qgetenv("PATH");
        const auto restore = qScopeGuard([&] { qputenv("PATH", usual); });
        qputenv("PATH", folder.path().toUtf8());
        QVERIFY(QFile::link(tcc, folder.filePath("tcc")));
        expect(*backend, climbing(2, true), true);

        QVERIFY(QFile::remove(folder.filePath("tcc")));
        for (const auto &[name, script] : {std::pair<QString, QByteArray>{"tcc", "exit 1"},
                                           {"clang", "PATH='" + usual + "' exec cc \"$@\""}}) {
            QFile file(folder.filePath(name));
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write("#!/bin/sh\n" + script + '\n') > 0);
            file.setPermissions(QFile::ReadOwner | QFile::ExeOwner);
        }
        expect(*backend, climbing(2, false), false);
    }

    void aDeepSearchIsTriedDeeper()
    {
        if (m_engine != &spinEngine)
            return expect(*m_backend, climbing(300, true), true);
        expect(*m_backend, climbing(9000, true), true);
        QVERIFY(m_backend->lastExchange().log.contains("max search depth too small"));
        expect(*m_backend, climbing(9000, false), false);
    }

    void aWideStateIsTriedWider()
    {
        TransitionSystem system = climbing(2, true);
        while (count(system.variables) < 140) {
            system.terms.push_back({TermOp::Now, count(system.variables)});
            system.variables.push_back(
                {VariableRole::Value, -1, 0, -1, -1, {{TermPool::truth, count(system.terms) - 1}}});
        }
        expect(*m_backend, system, true);
        QCOMPARE(m_backend->lastExchange().log.contains("VECTORSZ too small"), m_engine == &spinEngine);
    }

    void aLimitIsNeverAProof()
    {
        // Each has a run, but only beyond what fits.
        const BackendOptions options{m_engine, {}, 600'000, m_engine == &spinEngine ? 200 : 20};
        const Reply reply =
            makeBackend(options)->solve(climbing(m_engine == &spinEngine ? 5'000'000 : 30'000, true), {});
        QVERIFY(std::holds_alternative<Failure>(reply));
        QVERIFY(!std::get<Failure>(reply).input.isEmpty());
        if (m_engine == &spinEngine)
            QVERIFY2(reasonOf(reply).contains("could not finish its search within 200 MB"),
                     qPrintable(reasonOf(reply)));
        if (m_engine == &divineEngine)
            QVERIFY(reasonOf(m_backend->solve(climbing(40'000, true), {})).contains("32,767"));
    }

private:
    Engine m_engine = &spinEngine;
    std::unique_ptr<Backend> m_backend;
};

const Suite suite(__FILE__, runSuite<RealEnginesTest>);

} // namespace fl::test::real_engines_test

#include "real_engines_test.moc"
