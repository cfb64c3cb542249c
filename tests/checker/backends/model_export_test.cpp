// Tests that exported models run in SPIN, NuSMV and DiVinE as they stand, and give the expected verdicts.

#include "checker/backends/divine/divine_backend.h"
#include "checker/backends/export/model_export.h"
#include "checker/backends/external/engine_answer.h"
#include "checker/backends/external/workshop.h"
#include "checker/backends/nusmv/nusmv_backend.h"
#include "checker/backends/programs.h"
#include "checker/backends/spin/spin_backend.h"
#include "checker/backends/spin/spin_reader.h"
#include "model/syntax/reader.h"
#include "tests/checker/backends/sample_systems.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"

#include <QRegularExpression>
#include <QStandardPaths>

namespace fl::test::model_export_test {

using namespace fl::samples;

namespace {

ExportedModel exported(const QString &text, ExportFormat format)
{
    const auto regulation = std::make_shared<Regulation>(readRegulation(text));
    if (hasErrors(regulation->diagnostics))
        return {{}, regulation->diagnostics[0].message};
    return exportModel(*expand(regulation).theory, format);
}

ExportFormat formatFor(Engine engine)
{
    return engine == &spinEngine    ? ExportFormat::Promela
           : engine == &nuSmvEngine ? ExportFormat::Smv
                                    : ExportFormat::Dve;
}

QStringList captures(const QString &pattern, const QByteArray &text)
{
    QStringList found;
    for (const QRegularExpressionMatch &match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption)
             .globalMatch(QString::fromUtf8(text)))
        found += match.captured(1);
    return found;
}

// Each of these runs an exported model as its comments say. It gives `F` for a formula that fails and
// `H` for one that holds: first "there is no legal behaviour", then each permission and question.

QString verdictsOfNuSmv(Workshop &workshop, const QString &text)
{
    workshop.write("model.smv", exported(text, ExportFormat::Smv).text);
    const Outputs outputs = workshop.run(findProgram({&nuSmvEngine}), {"-dynamic", "model.smv"});
    return captures("^-- specification .* is (true|false)", outputs.out)
        .join("")
        .replace("true", "H")
        .replace("false", "F");
}

QString verdictsOfSpin(Workshop &workshop, const QString &text)
{
    const QByteArray model = exported(text, ExportFormat::Promela).text;
    workshop.write("model.pml", model);
    const auto build = [&](const QStringList &options) {
        QFile::remove(workshop.pathOf("pan"));
        workshop.run(findProgram({&spinEngine}), options + QStringList{"-a", "model.pml"});
        workshop.run(QStandardPaths::findExecutable("cc"), {"-DNOREDUCE", "-o", "pan", "pan.c"});
    };
    const auto search = [&](const QStringList &options) {
        const Outputs outputs =
            workshop.run(workshop.pathOf("pan"), QStringList{"-a", "-n", "-m1000000", "-w18"} + options);
        const bool failed =
            outputs.out.contains("acceptance cycle (at") || outputs.out.contains("assertion violated");
        return failed ? 'F' : readSpinSearch(outputs.out) == EngineAnswer::Kind::NoRun ? 'H' : '?';
    };
    build({});
    QString verdicts(search({}));
    const QStringList claims = captures(R"(^ltl (\w+))", model);
    if (!claims.isEmpty())
        build({"-DCLAIMS"});
    for (const QString &claim : claims)
        verdicts += search(claims.size() > 1 ? QStringList{"-N", claim} : QStringList());
    return verdicts;
}

QString verdictsOfDivine(Workshop &workshop, const QString &text)
{
    const QString divine = findProgram({&divineEngine});
    const QByteArray formulas = exported(text, ExportFormat::Ltl).text;
    workshop.write("model.dve", exported(text, ExportFormat::Dve).text);
    workshop.write("model.ltl", formulas);
    const auto verify = [&](const QString &file) {
        const QByteArray report =
            workshop.run(divine, {"verify", "-p", "LTL", "--owcty", "--no-reduce", "-r", "-d", file}).out;
        return report.contains("Property-Holds: No")    ? 'F'
               : report.contains("Property-Holds: Yes") ? 'H'
                                                        : '?';
    };
    const Outputs combined = workshop.run(divine, {"combine", "-f", "model.ltl", "model.dve"});
    if ((combined.out + combined.error).toLower().contains("error"))
        return "syntax error";

    QString verdicts;
    for (int i = 1; i <= formulas.count("\n#property "); ++i)
        verdicts += verify(QString("model.prop%1.dve").arg(i));
    // The model's own property is the first formula, and the rules that follow it all hold.
    const qsizetype rules = formulas.simplified().replace("// ", "").count("The model obeys it");
    if (!verdicts.startsWith(verify("model.dve") + QString(rules, 'H')))
        return "wrong start: " + verdicts;
    return verdicts.remove(1, rules);
}

} // namespace

class ModelExportTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data() { addEngineRows(); }

    void runsAsItStands_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("verdicts");
        QTest::newRow("empty") << ""
                               << "F";
        QTest::newRow("contradiction") << "action Pay\nOE(Pay)\nF(Pay)\n"
                                       << "H";
        QTest::newRow("deadlines") << test::caseText("deadlines") << "FHHH";
        QTest::newRow("counter and outputs")
            << "action Vote output values {yes, no}\n"
               "counter c min value -2 max value 1 decreases with action Vote resets with action Clear\n"
               "O(c < 0 -> <> Clear)\n"
               "P(Vote.no & c = -2)\n? F(c < -99999)\n? O(c < 0 -> <> c = 0)\n? O(Vote -> Vote.yes)\n"
               "? O(Vote is happening -> (!Vote until Clear))\n"
            << "FFHHFF";
        QTest::newRow("terms, facts and amounts")
            << "action Pay with amount\nfact due\nO(due -> within 2 days Pay.amount > 5)\n"
               "P(Pay.amount < 3)\n? O(due -> within 3 days Pay)\n? O(due -> within 1 day Pay)\n"
            << "FFHF";
        QTest::newRow("outputs that start set")
            << "#Background\nroles a, b\nimpersonal action Vote output values {yes, no}\n"
               "#Clauses\nO(Vote.no)\nP(Vote.yes)\nP(Vote)\n"
            << "FHF";
        // Its claim is longer than SPIN can read, in a model small enough to search.
        const QString name = QString("Submit").repeated(5);
        QStringList values;
        for (int value = 0; value < 70; ++value)
            values += name + ".v" + QString::number(value);
        QTest::newRow("a long claim")
            << "action " + name + " output values {" + values.join(", ").remove(name + '.') + ", last}\nF(" +
                   name + ".v0)\nP(" + name + ")\nP(" + values.join(" | ") + ")\nP(" + name + ".v0 & (" +
                   values.join(" | ") + "))\n"
            << "FFFH";
        QTest::newRow("links, counts and decimals")
            << "action Pay with amount\nactions Tip, Settle, Refuse\nfact shut lasts at most 1 day\nTip is a "
               "kind of Pay\n"
               "Settle is the same as Pay\nRefuse is the opposite of Pay\nF(Settle.amount > 12.50)\n"
               "F(Refuse more than 1 time in 2 days)\nN(Pay)\nP(Tip.amount > 12.49)\nP(Tip.amount > "
               "12.50)\nP(Tip & Refuse)\n"
               "P(Refuse more than 2 times in 2 days)\n"
            << "FFHHH";
        QTest::newRow("awkward names")
            << "regulation \"*/ system async /-- ?\?/ \\ #include <x>\"\n"
               "article 1 \"%1 %d\"\n"
               "actions init, X, never, proctype, año, ano, Año, 法, 律, next // \\\n"
               "timing one at a time\n"
               "never # X\n"
               "ltl: F(occurred año & ano) // system async ?\?/\n"
               "F(init is happening | proctype is happening | next is happening | Año is happening | 律 is "
               "happening)\n"
               "MODULE: P(occurred ano & año)\n? F(法)\n? F(occurred año & ano)\n"
            << "FFFH";
    }

    void runsAsItStands()
    {
        QFETCH_GLOBAL(Engine, engine);
        QFETCH(QString, text);
        QFETCH(QString, verdicts);
        QCOMPARE(exported(text, formatFor(engine)).error, "");
        SKIP_IF_MISSING(engine);
        Workshop workshop({engine, {}, 600'000}, {});
        const auto run = engine == &spinEngine    ? verdictsOfSpin
                         : engine == &nuSmvEngine ? verdictsOfNuSmv
                                                  : verdictsOfDivine;
        const QString actual = run(workshop, text);
        QVERIFY2(actual == verdicts, qPrintable(actual + '\n' + workshop.log().right(1500)));
    }

    void spinReadsEveryClaim()
    {
        QFETCH_GLOBAL(Engine, engine);
        if (engine != &spinEngine)
            return;
        SKIP_IF_MISSING(engine);
        Workshop workshop({engine, {}, 600'000}, {});
        workshop.write("model.pml",
                       exported(test::contentsOf(FORMALEX_SOURCE_DIR "/tests/faults/long-claim.fl"),
                                ExportFormat::Promela)
                           .text);
        const Outputs outputs = workshop.run(findProgram({engine}), {"-DCLAIMS", "-a", "model.pml"});
        QCOMPARE(outputs.trouble, "");
        QVERIFY2(outputs.out.contains("2 never claims"), outputs.out.right(500));
    }

    void speaksOfTheRegulation()
    {
        QFETCH_GLOBAL(Engine, engine);
        const QByteArray model = exported(test::caseText("university"), formatFor(engine)).text;
        for (const char *part :
             {"Rules of the university", "phase_CommitFault", "JUST_HAPPENED", "The counter bbc.",
              "1 = teacher_c1", "Article 1.b", "discipline: F(CommitFault)"})
            QVERIFY2(model.contains(part), part);
    }

    void givesAmountsWithTheirDecimals()
    {
        QFETCH_GLOBAL(Engine, engine);
        QVERIFY(exported("action Pay with amount\nF(Pay.amount >= 12.75)\n", formatFor(engine))
                    .text.contains("12.75 up"));
    }

    void staysSmallWhenMacrosShare()
    {
        QFETCH_GLOBAL(Engine, engine);
        QString text = "actions A, B, C\nmacro m0 = A\n";
        for (int level = 1; level <= 100; ++level)
            text += QString("macro m%1 = (m%2 & B) | (!m%2 & C)\n").arg(level).arg(level - 1);
        text += "O(m100 -> <> A)\nP(m100)\n";
        const ExportedModel model = exported(text, formatFor(engine));
        QCOMPARE(model.error, "");
        QVERIFY(model.text.size() < 200'000);
        QVERIFY(exported(text, ExportFormat::Ltl).text.contains("would be too long"));
    }

    void refusesWhatWouldOverflow()
    {
        QFETCH_GLOBAL(Engine, engine);
        const ExportedModel model =
            exported("counter c max value 40000 increases with action A\n", formatFor(engine));
        QCOMPARE(model.text.isEmpty(), engine == &divineEngine);
        QCOMPARE(model.error.contains("32,767"), engine == &divineEngine);
    }
};

const Suite suite(__FILE__, runSuite<ModelExportTest>);

} // namespace fl::test::model_export_test

#include "model_export_test.moc"
