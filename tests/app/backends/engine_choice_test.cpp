// Tests choosing engines in Preferences and on the command line, and the `backends` and `export` commands.

#include "checker/backends/divine/divine_backend.h"
#include "checker/backends/nusmv/nusmv_backend.h"
#include "checker/backends/programs.h"
#include "checker/backends/spin/spin_backend.h"
#include "checker/checks/check.h"
#include "tests/checker/backends/sample_systems.h"
#include "tests/runner/suite.h"
#include "views/backends/backends_page.h"
#include "views/backends/engine_row.h"

#include <QComboBox>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTemporaryDir>

namespace fl::test::engine_choice_test {

using namespace fl::samples;

namespace {

constexpr int patienceMs = 300'000;

struct Ran {
    int status = -1;
    QString out;
    QString error;
};

Ran formalex(const QStringList &arguments)
{
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + "/formalex", arguments);
    process.waitForFinished(patienceMs);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

QString statusOf(const BackendsPage &page, const char *engine)
{
    return page.findChild<EngineRow *>(engine)->findChild<QLabel *>("status")->text();
}

void typePath(const BackendsPage &page, const char *engine, const QString &path)
{
    auto *field = page.findChild<EngineRow *>(engine)->findChild<QLineEdit *>();
    field->setText(path);
    QTest::keyClick(field, Qt::Key_Return);
}

void choose(const BackendsPage &page, const char *box, const QString &text)
{
    page.findChild<QComboBox *>(box)->setCurrentText(text);
}

const QString contradiction = FORMALEX_SOURCE_DIR "/tests/cases/contradicting-obligations.fl";

} // namespace

class EngineChoiceTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QVERIFY(QDir().mkpath(path("")));
        qputenv("XDG_CONFIG_HOME", path("settings").toUtf8());
        QVERIFY(QSettings("FormaLex", "formalex").fileName().startsWith(m_folder.path()));
    }

    void init() { EngineSettings().save(); }

    void thePageSavesWhatItShows()
    {
        BackendsPage page;
        choose(page, "engine", "NuSMV");
        choose(page, "secondEngine", "SPIN");
        page.findChild<QSpinBox *>()->setValue(7);
        typePath(page, "nusmv", path("NuSMV"));
        QCOMPARE(savedCheckOptions().backend.engine, defaultEngine());
        page.save();

        const CheckOptions options = savedCheckOptions();
        QCOMPARE(options.backend.engine, &nuSmvEngine);
        QCOMPARE(options.backend.program, path("NuSMV"));
        QCOMPARE(options.crossCheck->engine, &spinEngine);
        QCOMPARE(options.crossCheck->timeoutMs, 7000);
        QCOMPARE(BackendsPage().settings(), page.settings());

        choose(page, "engine", "SPIN");
        QCOMPARE(page.settings().crossCheck, defaultEngine());
    }

    void nonsenseInTheSettingsReadsAsTheDefault()
    {
        QSettings store("FormaLex", "formalex");
        store.setValue("engines/engine", "abacus");
        store.setValue("engines/crossCheck", "builtin");
        store.setValue("engines/timeoutSeconds", -4);
        QCOMPARE(EngineSettings::load(), EngineSettings());
    }

    void thePageTestsEachEngineWithoutBlocking()
    {
        QVERIFY(writeScript(path("hangs"), "echo $$ >\"$0.pid\"; exec sleep 600"));
        QVERIFY(writeScript(path("divine4"), "echo version: 4.4.2"));
        EngineSettings{defaultEngine(), {}, {{&nuSmvEngine, path("hangs")}, {&divineEngine, path("<b>none")}}}
            .save();
        auto page = std::make_unique<BackendsPage>();
        page->show();
        QTRY_VERIFY_WITH_TIMEOUT(statusOf(*page, "builtin").contains("Passed"), patienceMs);
        QTRY_VERIFY_WITH_TIMEOUT(statusOf(*page, "spin").contains("Passed"), patienceMs);
        QVERIFY(statusOf(*page, "spin").startsWith("Version 6."));
        QTRY_VERIFY_WITH_TIMEOUT(statusOf(*page, "divine").contains(path("<b>none")), patienceMs);
        typePath(*page, "divine", path("divine4"));
        QTRY_VERIFY_WITH_TIMEOUT(statusOf(*page, "divine").contains("needs DiVinE 3.3"), patienceMs);
        if (qEnvironmentVariableIsSet("FORMALEX_SCREENSHOTS"))
            page->grab().save(qEnvironmentVariable("FORMALEX_SCREENSHOTS") + "/engines.png");

        QTRY_VERIFY_WITH_TIMEOUT(!bytesOf(path("hangs.pid")).isEmpty(), patienceMs);
        const QString commandLine = "/proc/" + bytesOf(path("hangs.pid")).trimmed() + "/cmdline";
        page.reset();
        QTRY_VERIFY_WITH_TIMEOUT(bytesOf(commandLine).isEmpty(), patienceMs);
    }

    void backendsListsEachEngine()
    {
        EngineSettings settings{
            defaultEngine(), {}, {{&nuSmvEngine, path("none")}, {&divineEngine, path("none")}}};
        settings.save();
        Ran ran = formalex({"backends"});
        QCOMPARE(ran.status, 0);
        QCOMPARE(ran.out.count("Passed the self-test"), 2);
        QCOMPARE(ran.out.count("There is no program at " + path("none")), 2);
        QVERIFY(ran.out.contains("SPIN 6.") && ran.out.contains(findProgram({&spinEngine})));

        QVERIFY(writeScript(settings.programs[&nuSmvEngine] = path("silent"), ":"));
        settings.save();
        ran = formalex({"backends"});
        QCOMPARE(ran.status, 3);
        QVERIFY(ran.out.contains("Failed the self-test"));
    }

    void checkUsesSavedPathsButNotTheSavedEngine()
    {
        QVERIFY(writeScript(path("broken"), "echo the cause; exit 1"));
        EngineSettings{
            &nuSmvEngine, &divineEngine, {{&nuSmvEngine, path("broken")}, {&divineEngine, path("broken")}}}
            .save();
        QCOMPARE(formalex({"check", contradiction}).status, 1);
        QCOMPARE(formalex({"check", contradiction, "--backend", "spin"}).status, 1);

        Ran ran = formalex({"check", contradiction, "--backend", "nusmv"});
        QCOMPARE(ran.status, 3);
        QVERIFY(ran.out.contains("NuSMV stopped with error code 1"));
        QVERIFY(ran.error.contains("--keep-logs"));
        ran = formalex({"check", contradiction, "--backend", "nusmv", "--keep-logs", path("logs")});
        QVERIFY(ran.error.contains(path("logs")));
        QVERIFY(bytesOf(path("logs/failure-1.input")).contains("MODULE main"));
        QVERIFY(bytesOf(path("logs/failure-1.log")).contains("the cause"));
    }

    void crossCheckSaysWhoAgreed()
    {
        const Ran ran = formalex({"check", contradiction, "--cross-check-with", "spin"});
        QCOMPARE(ran.status, 1);
        QVERIFY2(ran.out.contains("SPIN"), qPrintable(ran.out));
        QVERIFY(formalex({"check", contradiction, "--backend", "spin", "--cross-check"})
                    .out.contains(engineName(defaultEngine())));
    }

    void badOptionsAreUsageErrors()
    {
        const QList<QStringList> bad{{"--backend", "abacus"},
                                     {"--timeout", "0"},
                                     {"--timeout", "soon"},
                                     {"--timeout", "nan"},
                                     {"--cross-check-with", "builtin"}};
        for (const QStringList &options : bad) {
            const Ran ran = formalex(QStringList{"check", contradiction} + options);
            QCOMPARE(ran.status, 2);
            QVERIFY(ran.error.contains(options[0]));
        }
        QCOMPARE(formalex({"export", contradiction}).status, 2);
        QCOMPARE(formalex({"export", contradiction, "--to", "pdf"}).status, 2);
    }

    void exportWritesEachLanguage()
    {
        QVERIFY(writeFile(path("ley ñ.fl"), "action año\nOE(año)\n"));
        const QMap<QString, QString> marks{{"smv", "MODULE main"},
                                           {"promela", "proctype"},
                                           {"dve", "system async"},
                                           {"ltl", "#property"},
                                           {"dot", "digraph"}};
        for (const QString &format : marks.keys()) {
            const Ran ran = formalex({"export", path("ley ñ.fl"), "--to", format});
            QCOMPARE(ran.status, 0);
            QVERIFY(ran.out.contains(marks[format]) && ran.out.contains("año"));
            QCOMPARE(formalex({"export", path("ley ñ.fl"), "--to", format, "-o", path("modelo ñ")}).out, "");
            QCOMPARE(QString::fromUtf8(bytesOf(path("modelo ñ"))), ran.out);
        }
    }

private:
    QString path(const QString &name) const { return m_folder.filePath("Año 2026/" + name); }

    QTemporaryDir m_folder;
};

const Suite suite(__FILE__, runSuite<EngineChoiceTest>);

} // namespace fl::test::engine_choice_test

#include "engine_choice_test.moc"
