// Tests that an engine's fault is never taken for an answer and leaves no process behind. It uses recorded
// output and stand-in engines, so none of it needs the real programs.

#include "checker/backends/divine/divine_backend.h"
#include "checker/backends/divine/divine_reader.h"
#include "checker/backends/external/engine_answer.h"
#include "checker/backends/external/lasso.h"
#include "checker/backends/failure_files.h"
#include "checker/backends/nusmv/nusmv_backend.h"
#include "checker/backends/nusmv/nusmv_reader.h"
#include "checker/backends/programs.h"
#include "checker/backends/self_test.h"
#include "checker/backends/spin/spin_backend.h"
#include "checker/backends/spin/spin_reader.h"
#include "checker/checks/check.h"
#include "tests/checker/backends/sample_systems.h"
#include "tests/runner/suite.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

#include <csignal>
#include <future>

namespace fl::test::engine_faults_test {

using namespace fl::samples;
using Kind = EngineAnswer::Kind;

namespace {

/// What an engine prints: its verdict, and its trace where that comes apart from it.
struct Printed {
    QByteArray verdict;
    QByteArray trace;
};

Printed recordedRun(Engine engine)
{
    const QString stem = engineKey(engine) + "-run";
    return {recorded(stem + ".txt"), recorded(stem + "-trace.txt")};
}

EngineAnswer read(Engine engine, const Printed &printed)
{
    if (engine == &nuSmvEngine)
        return readNuSmv(printed.verdict, 2);
    if (engine == &divineEngine)
        return readDivine(printed.verdict, printed.trace, 2);
    return {readSpinSearch(printed.verdict), readSpinTrail(printed.trace, 2)};
}

QByteArray &traceIn(Engine engine, Printed &printed)
{
    return engine == &nuSmvEngine ? printed.verdict : printed.trace;
}

/// A process that has ended stays listed until it is reaped, with no command line.
bool isAlive(qint64 pid)
{
    return !bytesOf(QString("/proc/%1/cmdline").arg(pid)).isEmpty();
}

/// A shell script in the place of an engine. The one for SPIN writes a `pan` that runs the script.
class StandIn
{
public:
    StandIn(Engine engine, const QByteArray &commands, const Printed &printed = {})
        : options{engine, m_folder.filePath("engine"), 600'000}
    {
        writeFile(m_folder.filePath("verdict"), printed.verdict);
        writeFile(m_folder.filePath("trace"), printed.trace);
        const QByteArray script =
            "cd \"$(dirname \"$0\")\"\ncase $1 in -V|-h|--version|version) exit;; esac\n" + commands;
        if (engine != &spinEngine) {
            writeScript(options.program, script);
            return;
        }
        const QString pan = m_folder.filePath("pan");
        writeScript(pan, script);
        writeFile(pan + ".c", "#include <unistd.h>\nint main(int count, char **words) { return execv(\"" +
                                  pan.toUtf8() + "\", words); }\n");
        writeScript(options.program, "cp \"$(dirname \"$0\")/pan.c\" .");
    }

    static QByteArray printing(Engine engine)
    {
        return engine == &spinEngine ? R"(if [ "$1" = -S ]; then cat trace; else cat verdict; fi)"
                                     : "cat verdict; cat trace >&2";
    }

    /// Starts a child, says who both are, and waits.
    static constexpr const char *hanging = "sleep 600 &\necho $$ $! >pids.new\nmv pids.new pids\nwait";

    QList<qint64> pids() const
    {
        QList<qint64> pids;
        for (const QByteArray &word : bytesOf(m_folder.filePath("pids")).split(' '))
            pids += word.trimmed().toLongLong();
        pids.removeAll(0);
        return pids;
    }

    bool hasSurvivor() const
    {
        const QList<qint64> all = pids();
        return std::any_of(all.begin(), all.end(), isAlive);
    }

private:
    QTemporaryDir m_folder;

public:
    BackendOptions options;
};

Reply solveWith(const BackendOptions &options, const Cancellation &cancellation = {})
{
    return makeBackend(options)->solve(climbing(2, true), cancellation);
}

constexpr int patienceMs = 120'000;

} // namespace

class EngineFaultsTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init()
    {
        QFETCH_GLOBAL(Engine, engine);
        m_engine = engine;
    }

    void readsARecordedRun()
    {
        const EngineAnswer answer = read(m_engine, recordedRun(m_engine));
        QCOMPARE(answer.kind, Kind::Found);
        QVERIFY(answer.run);
        QVERIFY(isRunOf(climbing(2, true), *answer.run));
        const Run shortest = withoutDetours(climbing(2, true), *answer.run);
        QCOMPARE(shortest.moments,
                 (std::vector<std::vector<int>>{{-1, 0}, {0, 1}, {1, 0}, {2, 1}, {0, 0}, {1, 1}, {2, 0}}));
        QCOMPARE(shortest.loopStart, 1);
    }

    void readsWindowsLineEnds()
    {
        Printed printed = recordedRun(m_engine);
        printed = {printed.verdict.replace("\n", "\r\n"), printed.trace.replace("\n", "\r\n")};
        const std::optional<Run> run = read(m_engine, printed).run;
        QVERIFY(run && isRunOf(climbing(2, true), *run));
    }

    void readsARecordedProof()
    {
        const QByteArray proof = recorded(engineKey(m_engine) + "-proof.txt");
        QCOMPARE(read(m_engine, {proof, {}}).kind, Kind::NoRun);
        QCOMPARE(read(m_engine, {proof.left(proof.size() / 2), {}}).kind, Kind::Unreadable);
    }

    void noPartOfARunReadsAsAProof()
    {
        const Printed whole = recordedRun(m_engine);
        for (qsizetype size = 0; size < whole.verdict.size(); ++size)
            QVERIFY(read(m_engine, {whole.verdict.left(size), whole.trace}).kind != Kind::NoRun);
    }

    void aWeakenedSearchIsNoProof()
    {
        const QMultiMap<Engine, std::pair<QString, Kind>> outputs{
            {&spinEngine, {"spin-too-deep.txt", Kind::TooDeep}},
            {&spinEngine, {"spin-out-of-memory.txt", Kind::OutOfMemory}},
            {&spinEngine, {"spin-state-too-large.txt", Kind::StateTooLarge}},
            {&spinEngine, {"spin-bitstate.txt", Kind::Incomplete}},
            {&spinEngine, {"spin-no-cycle-search.txt", Kind::Incomplete}},
            {&nuSmvEngine, {"nusmv-bounded.txt", Kind::Unreadable}},
            {&divineEngine, {"divine-deadlock-search.txt", Kind::Unreadable}}};
        for (const auto &[name, kind] : outputs.values(m_engine)) {
            QVERIFY(!recorded(name).isEmpty());
            QCOMPARE(read(m_engine, {recorded(name), {}}).kind, kind);
        }
    }

    void anHonestStandInIsBelieved()
    {
        const StandIn standIn(m_engine, StandIn::printing(m_engine), recordedRun(m_engine));
        const Reply reply = solveWith(standIn.options);
        QVERIFY2(std::holds_alternative<Run>(reply), qPrintable(reasonOf(reply)));
    }

    void aFaultIsUndecided_data()
    {
        QTest::addColumn<QString>("reason");
        QTest::newRow("crash") << "crashed or was killed";
        QTest::newRow("hang") << "gave no answer within 0.2 seconds";
        QTest::newRow("nothing") << "ended without a verdict";
        QTest::newRow("half a trace") << "did not print all of it";
        QTest::newRow("wrong trace") << "does not answer the question";
        QTest::newRow("proof, then a crash") << "crashed or was killed";
        QTest::newRow("proof, then an error") << "error code 7";
    }

    void aFaultIsUndecided()
    {
        QFETCH(QString, reason);
        const QString fault = QTest::currentDataTag();
        Printed printed = recordedRun(m_engine);
        QByteArray &trace = traceIn(m_engine, printed);
        if (fault == "half a trace")
            trace.truncate(trace.indexOf(m_engine == &spinEngine ? "moment 2" : "v0 = 2"));
        if (fault == "wrong trace")
            trace.replace("moment 1", "moment 0").replace("v0 = 1", "v0 = 0");
        if (fault.startsWith("proof"))
            printed = {recorded(engineKey(m_engine) + "-proof.txt"), {}};
        const QByteArray printing = StandIn::printing(m_engine);
        const QMap<QString, QByteArray> commands{{"crash", "kill -SEGV $$"},
                                                 {"hang", StandIn::hanging},
                                                 {"nothing", ":"},
                                                 {"proof, then a crash", printing + "\nkill -SEGV $$"},
                                                 {"proof, then an error", printing + "\nexit 7"}};
        StandIn standIn(m_engine, commands.value(fault, printing), printed);
        if (fault == "hang")
            standIn.options.timeoutMs = 200;

        const Reply reply = solveWith(standIn.options);
        QVERIFY2(reasonOf(reply).contains(reason), qPrintable(reasonOf(reply)));
        QVERIFY(reasonOf(reply).contains(engineName(m_engine)));
        QVERIFY(std::get<Failure>(reply).input.contains("v0"));

        const CheckResult result = check("action Pay\nO(Pay)\n", {standIn.options});
        QVERIFY(result.report);
        QCOMPARE(result.report->verdict(), Report::Verdict::Undecided);
        QVERIFY(result.report->findings.empty());
        QTRY_VERIFY_WITH_TIMEOUT(!standIn.hasSurvivor(), patienceMs);
    }

    void aMissingProgramSaysWhatIsNeeded()
    {
        QVERIFY(reasonOf(solveWith({m_engine, "/no such/%2 program"})).contains("/no such/%2 program"));
        const QByteArray path = qgetenv("PATH");
        qputenv("PATH", "/no such folder");
        const Reply reply = solveWith({m_engine});
        const EngineStatus status = examine({m_engine});
        qputenv("PATH", path);
        QVERIFY(reasonOf(reply).contains("Install " + engineName(m_engine)));
        QCOMPARE(status.state, EngineStatus::State::Missing);
    }

    void aWrongVersionSaysWhatIsNeeded()
    {
        const QMap<Engine, std::pair<QByteArray, QString>> versions{
            {&spinEngine, {"Spin Version 5.2.5", "needs SPIN 6"}},
            {&nuSmvEngine, {"*** This is NuSMV 2.5.4", "needs NuSMV 2.6"}},
            {&divineEngine, {"version: 4.4.2", "no longer reads the DVE language"}}};
        const QTemporaryDir folder;
        const BackendOptions options{m_engine, folder.filePath("engine")};
        QVERIFY(writeScript(options.program, "echo '" + versions[m_engine].first + "'; exit 1"));
        QVERIFY(reasonOf(solveWith(options)).contains(versions[m_engine].second));
        QVERIFY(describeStatus(examine(options)).contains(versions[m_engine].second));
    }

    void nuXmvPassesForTheNuSmvThatItHolds()
    {
        const QByteArray banner =
            "*** This is nuXmv 2.0.0\n*** This version of nuXmv is linked to NuSMV 2.6.0.\n";
        QCOMPARE(versionIn(m_engine, banner), m_engine == &nuSmvEngine ? "2.6.0" : "");
        QCOMPARE(m_engine->programs().contains("nuXmv"), m_engine == &nuSmvEngine);
    }

    void anEngineThatProvesAnythingFailsTheSelfTest()
    {
        const StandIn standIn(m_engine, StandIn::printing(m_engine),
                              {recorded(engineKey(m_engine) + "-proof.txt"), {}});
        const EngineStatus status = examine(standIn.options);
        QCOMPARE(status.state, EngineStatus::State::Failed);
        QVERIFY(status.failure.reason.contains("wrong answer"));
    }

    void theInputAndLogCanBeKept()
    {
        const StandIn standIn(m_engine, "echo the cause >&2; exit 1");
        const Failure failure = std::get<Failure>(solveWith(standIn.options));
        const QTemporaryDir top;
        const QString folder = top.filePath("Año 2026/logs");
        QVERIFY(keepFailures(folder, {failure, failure}).ok);
        QVERIFY(keepFailures(folder, {failure}).ok);
        QCOMPARE(QDir(folder).entryList(QDir::Files).size(), 4);
        QCOMPARE(bytesOf(folder + "/failure-2.input"), failure.input);
        QVERIFY(bytesOf(folder + "/failure-1.log").contains("the cause"));
        QVERIFY(!keepFailures(folder + "/failure-1.log/below", {failure}).ok);
    }

    void noProcessIsLeft_data()
    {
        QTest::addColumn<QString>("reason");
        QTest::newRow("cancel") << "was stopped";
        QTest::newRow("kill the worker") << "crashed or was killed";
    }

    void noProcessIsLeft()
    {
        QFETCH(QString, reason);
        const StandIn standIn(m_engine, StandIn::hanging);
        const Cancellation cancellation;
        std::future<Reply> reply = std::async(std::launch::async, solveWith, standIn.options, cancellation);
        QTRY_COMPARE_WITH_TIMEOUT(standIn.pids().size(), 2, patienceMs);
        QVERIFY(standIn.hasSurvivor());
        if (QTest::currentDataTag() == QString("cancel"))
            cancellation.request();
        else
            kill(static_cast<pid_t>(standIn.pids().constFirst()), SIGKILL);
        QVERIFY(reasonOf(reply.get()).contains(reason));
        QTRY_VERIFY_WITH_TIMEOUT(!standIn.hasSurvivor(), patienceMs);
    }

    void noProcessOutlivesAKilledParent()
    {
        const StandIn standIn(m_engine, StandIn::hanging);
        const QTemporaryDir temporary;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("TMPDIR", temporary.path());
        QProcess parent;
        parent.setProcessEnvironment(environment);
        parent.start(QCoreApplication::applicationFilePath(),
                     {"engine_faults_test", "--solve", engineKey(m_engine), standIn.options.program});
        QTRY_COMPARE_WITH_TIMEOUT(standIn.pids().size(), 2, patienceMs);
        QVERIFY(standIn.hasSurvivor());
        parent.kill();
        parent.waitForFinished();
        QTRY_VERIFY_WITH_TIMEOUT(!standIn.hasSurvivor(), patienceMs);
    }

private:
    Engine m_engine = &spinEngine;
};

const Suite suite(__FILE__, [](const QStringList &arguments) {
    if (arguments.value(1) == "--solve")
        return static_cast<int>(solveWith({*engineWithKey(arguments[2]), arguments[3], 600'000}).index());
    return runSuite<EngineFaultsTest>(arguments);
});

} // namespace fl::test::engine_faults_test

#include "engine_faults_test.moc"
