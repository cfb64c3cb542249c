// Tests whole checks through the real external engines, on the cases and on random regulations.

#include "checker/checks/check.h"
#include "checker/explain/brief.h"
#include "tests/checker/backends/sample_systems.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_regulation.h"
#include "tests/support/reference_check.h"

#include <QDir>

namespace fl::test::engine_cases_test {

using namespace fl::samples;

namespace {

QString briefWith(const QString &text, const CheckOptions &options,
                  const std::shared_ptr<Memory> &memory = {})
{
    const CheckResult result = check(text, options, {}, {}, memory);
    if (!result.report)
        return result.diagnostics.at(0).message;
    const std::vector<Undecided> &undecided = result.report->undecided;
    return briefOf(*result.report) + (undecided.empty() ? QString() : undecided[0].failure.reason);
}

} // namespace

class EngineCasesTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }

    void init()
    {
        QFETCH_GLOBAL(Engine, engine);
        SKIP_IF_MISSING(engine);
        m_options = {engine, {}, 600'000};
    }

    void givesWhatEachCaseExpects_data()
    {
        QTest::addColumn<QString>("stem");
        for (const QFileInfo &file : QDir(FORMALEX_SOURCE_DIR "/tests/cases").entryInfoList({"*.fl"}))
            QTest::newRow(qPrintable(file.baseName())) << file.dir().filePath(file.baseName());
    }

    void givesWhatEachCaseExpects()
    {
        QFETCH(QString, stem);
        if (isLong(QFileInfo(stem).fileName()) && !qEnvironmentVariableIsSet("FORMALEX_LONG_CASES"))
            QSKIP("FORMALEX_LONG_CASES is not set: skipped");
        const QString text = bytesOf(stem + ".fl");
        QCOMPARE(briefWith(text, {.backend = m_options, .notes = text.contains("--notes")}),
                 QString(bytesOf(stem + ".expected")));
    }

    void takesNamesThatAreKeywordsElsewhere()
    {
        const QString text = "action init output values {next, MODULE}\n"
                             "interval never delimited by actions X-proctype\n"
                             "counter año max value 2 increases with action init\n"
                             "accept_all: F(is_never & init.next)\n"
                             "process: P(is_never & init.next & año = 2)\n"
                             "trans: ? P(is_never & init.MODULE & año = 2)\n";
        QCOMPARE(briefWith(text, {m_options}),
                 "impossible-permission accept_all process\nquery trans holds\n");
    }

    void confirmsTheBuiltinEngine()
    {
        const CheckResult result =
            check(bytesOf(FORMALEX_SOURCE_DIR "/tests/cases/conflicting-reparations.fl"), {{}, m_options});
        QVERIFY(result.report && result.report->undecided.empty());
        QCOMPARE(count(result.report->findings), 1);
        QCOMPARE(result.report->findings[0].confirmedBy, engineName(m_options.engine));
    }

    // FORMALEX_RANDOM sets the number of regulations, and FORMALEX_SEED the first seed. The memory holds
    // only this engine's answers, and spares it the slices that it has seen.
    void agreesWithExplicitSearch()
    {
        const int first = countFromEnvironment("FORMALEX_SEED", 0);
        const int wanted = countFromEnvironment("FORMALEX_RANDOM", 30);
        const std::shared_ptr<Memory> memory = makeMemory();
        int compared = 0;
        for (int seed = first; compared < wanted; ++seed) {
            const QString text = test::randomRegulation(
                seed,
                seed % 4 == 1
                    ? test::RandomShape{.actions = 2, .mostClauses = 3, .terms = true, .circumstances = true}
                    : test::RandomShape{.roles = seed % 4 == 3});
            const std::optional<QString> expected = test::referenceBrief(text);
            if (!expected)
                continue;
            const QString actual = briefWith(text, {.backend = m_options, .notes = true}, memory);
            QVERIFY2(actual == *expected,
                     qPrintable(QString("seed %1\n%2--- got\n%3--- expected\n%4")
                                    .arg(QString::number(seed), text, actual, *expected)));
            if (++compared % 50 == 0 || compared == wanted)
                qInfo("%d regulations agree, up to seed %d", compared, seed);
        }
    }

private:
    /// The engines that visit states one by one pay for each day of a term: docs/backends.md has their times.
    bool isLong(const QString &name) const
    {
        static const QRegularExpression longTerm(R"(\d\d days|\d (month|week))");
        const bool counts = m_options.engine != &nuSmvEngine && test::caseText(name).contains(longTerm);
        return name.startsWith("university") || (counts && name != "term-too-short" && name != "redundant");
    }

    BackendOptions m_options;
};

const Suite suite(__FILE__, runSuite<EngineCasesTest>);

} // namespace fl::test::engine_cases_test

#include "engine_cases_test.moc"
