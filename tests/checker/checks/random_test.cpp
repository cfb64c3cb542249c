// Tests on random regulations that printing and parsing keep the meaning, that the checker agrees with
// explicit search, and that its shortcuts change no verdict.

#include "checker/explain/timeline.h"
#include "checker/search/network.h"
#include "model/behaviour/background_rules.h"
#include "model/behaviour/replay.h"
#include "model/syntax/reader.h"
#include "tests/support/fixtures.h"
#include "tests/support/printer.h"
#include "tests/support/random_regulation.h"
#include "tests/support/reference_check.h"

#include <QTest>

using namespace fl;
using namespace fl::test;

namespace {

/// FORMALEX_RANDOM sets the number of regulations for each row, and FORMALEX_SEED the first seed.
std::pair<unsigned, unsigned> seeds(int usual)
{
    const int draws = qEnvironmentVariableIntValue("FORMALEX_RANDOM");
    const int first = qEnvironmentVariableIntValue("FORMALEX_SEED");
    return {first, first + (draws > 0 ? draws : usual)};
}

bool replaysInFull(const Theory &theory, const Evidence &evidence)
{
    Replay replay(theory, makeTimeline(theory, evidence).behaviour);
    return respectsBackground(replay) && replay.satisfies(evidence.goal) &&
           std::all_of(theory.instances.begin(), theory.instances.end(), [&](const RuleInstance &instance) {
               const Force force = (*evidence.rules)[instance.clause];
               return force == Force::Off ||
                      replay.satisfies(force == Force::Strict ? instance.strict : instance.formula);
           });
}

bool allEvidenceReplays(const Report &report)
{
    std::vector<Evidence> shown;
    for (const Finding &finding : report.findings)
        append(shown, finding.evidence);
    for (const std::vector<ClauseAnswer> *answers : {&report.permissions, &report.queries}) {
        for (const ClauseAnswer &answer : *answers) {
            if (answer.evidence)
                shown.push_back(*answer.evidence);
        }
    }
    if (report.example)
        shown.push_back(*report.example);
    return std::all_of(shown.begin(), shown.end(),
                       [&](const Evidence &evidence) { return replaysInFull(*report.theory, evidence); });
}

/// The digest of everything that the regulation declares, demands or asks.
std::vector<Digest> meaningOf(const Regulation &regulation)
{
    const std::shared_ptr<Theory> theory = expand(std::make_shared<Regulation>(regulation)).theory;
    const Network network(*theory);
    std::vector<Digest> digests;
    for (Node node = 0; node < network.size(); ++node)
        digests.insert(digests.end(),
                       {network.digest(node, Force::AsWritten), network.digest(node, Force::Strict)});
    const std::function<void(const Claim &)> add = [&](const Claim &claim) {
        digests.push_back(theory->formulas[claim.shown].digest);
        std::for_each(claim.parts.begin(), claim.parts.end(), add);
    };
    for (const ClauseMeaning &clause : theory->clauses)
        add(clause.claim);
    return digests;
}

QByteArray context(unsigned seed, const QString &text, const QString &actual, const QString &expected)
{
    return QStringLiteral("seed %1\n%2--- got\n%3--- expected\n%4")
        .arg(QString::number(seed), text, actual, expected)
        .toUtf8();
}

} // namespace

class RandomTest : public QObject
{
    Q_OBJECT

private slots:
    void printThenParseGivesTheSameRegulation()
    {
        const auto [first, end] = seeds(500);
        for (unsigned seed = first; seed < end; ++seed) {
            const Regulation original =
                readRegulation(randomRegulation(seed, {.actions = 5, .roles = seed % 2 == 0}));
            const Regulation again = readRegulation(printed(original));
            QVERIFY2(again.diagnostics.empty() && printed(again) == again.text &&
                         meaningOf(again) == meaningOf(original),
                     context(seed, original.text, again.text, {}));
        }
    }

    void agreesWithExplicitSearch_data()
    {
        QTest::addColumn<int>("actions");
        QTest::addColumn<bool>("roles");
        QTest::addColumn<int>("draws");
        QTest::newRow("three") << 3 << false << 120;
        QTest::newRow("four") << 4 << false << 20;
        QTest::newRow("roles") << 3 << true << 80;
    }

    void agreesWithExplicitSearch()
    {
        QFETCH(int, actions);
        QFETCH(bool, roles);
        QFETCH(int, draws);
        const auto [first, end] = seeds(draws);
        unsigned compared = 0;
        QSet<QString> kinds;
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = randomRegulation(seed, {.actions = actions, .roles = roles});
            const Report report = reportOf(text);
            QVERIFY2(allEvidenceReplays(report), context(seed, text, {}, {}));
            const std::optional<QString> expected = referenceBrief(text);
            if (!expected)
                continue;
            QVERIFY2(briefOf(report) == *expected, context(seed, text, briefOf(report), *expected));
            ++compared;
            for (const Finding &finding : report.findings)
                kinds.insert(kindName(finding.kind));
        }
        qInfo("%u regulations compared, with findings of %d kinds", compared, count(kinds));
        QVERIFY(10 * compared >= 8 * (end - first));
    }

    void shortcutsNeverChangeAVerdict_data()
    {
        QTest::addColumn<bool>("roles");
        QTest::newRow("plain") << false;
        QTest::newRow("roles") << true;
    }

    // One memory serves every draw. They use the same names with other meanings, as edits would.
    void shortcutsNeverChangeAVerdict()
    {
        QFETCH(bool, roles);
        const auto [first, end] = seeds(25);
        const std::shared_ptr<Memory> memory = makeMemory();
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = randomRegulation(seed, {.actions = 8, .mostClauses = 8, .roles = roles});
            const QString expected = briefOf(reportOf(text, {.shortcuts = false}));
            const Report report = reportOf(text, {}, memory);
            QVERIFY2(briefOf(report) == expected, context(seed, text, briefOf(report), expected));
            QVERIFY2(allEvidenceReplays(report), context(seed, text, {}, {}));
        }
    }
};

QTEST_GUILESS_MAIN(RandomTest)
#include "random_test.moc"
