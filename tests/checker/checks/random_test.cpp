// Tests on random regulations that printing and parsing keep the meaning, that the checker agrees with
// explicit search, and that its shortcuts change no verdict.

#include "checker/search/network.h"
#include "model/syntax/reader.h"
#include "tests/runner/suite.h"
#include "tests/support/comparing.h"
#include "tests/support/printer.h"
#include "tests/support/random_regulation.h"
#include "tests/support/reference_check.h"

#include <random>

namespace fl::test::random_test {

namespace {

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

} // namespace

class RandomTest : public QObject
{
    Q_OBJECT

private slots:
    void printThenParseGivesTheSameRegulation()
    {
        const auto [first, end] = seeds(500);
        for (unsigned seed = first; seed < end; ++seed) {
            const Regulation original = readRegulation(randomRegulation(seed, {.actions = 5,
                                                                               .roles = seed % 2 == 0,
                                                                               .terms = seed % 3 > 0,
                                                                               .circumstances = seed % 5 > 1,
                                                                               .overlaps = seed % 7 > 2}));
            const Regulation again = readRegulation(printed(original));
            QVERIFY2(again.diagnostics.empty() && printed(again) == again.text &&
                         meaningOf(again) == meaningOf(original),
                     context(seed, original.text, again.text, {}));
        }
    }

    void agreesWithExplicitSearch_data()
    {
        QTest::addColumn<RandomShape>("shape");
        QTest::addColumn<int>("draws");
        QTest::newRow("three") << RandomShape{} << 120;
        QTest::newRow("four") << RandomShape{.actions = 4} << 20;
        QTest::newRow("roles") << RandomShape{.roles = true} << 80;
        QTest::newRow("terms") << RandomShape{.actions = 2, .mostClauses = 3, .terms = true} << 100;
        QTest::newRow("terms of three") << RandomShape{.mostClauses = 3, .terms = true} << 20;
        QTest::newRow("circumstances") << RandomShape{.actions = 2, .circumstances = true} << 100;
        QTest::newRow("both")
            << RandomShape{.actions = 2, .mostClauses = 3, .terms = true, .circumstances = true} << 60;
        QTest::newRow("overlaps") << RandomShape{.actions = 2, .circumstances = true, .overlaps = true}
                                  << 100;
        QTest::newRow("overlaps with terms") << RandomShape{.actions = 2,
                                                            .mostClauses = 3,
                                                            .terms = true,
                                                            .circumstances = true,
                                                            .overlaps = true}
                                             << 60;
        QTest::newRow("overlaps with roles")
            << RandomShape{.mostClauses = 3, .roles = true, .circumstances = true, .overlaps = true} << 20;
        QTest::newRow("both with roles")
            << RandomShape{.mostClauses = 2, .roles = true, .terms = true, .circumstances = true} << 15;
    }

    void agreesWithExplicitSearch()
    {
        QFETCH(RandomShape, shape);
        QFETCH(int, draws);
        const auto [first, end] = seeds(sanitizedShare(draws));
        unsigned compared = 0;
        QSet<QString> kinds;
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = randomRegulation(seed, shape);
            const Report report = reportOf(text, {.notes = true});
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
        QVERIFY(10 * compared >= (shape.terms && shape.actions > 2 ? 5 : 8) * (end - first));
    }

    void shortcutsNeverChangeAVerdict_data()
    {
        QTest::addColumn<bool>("roles");
        QTest::addColumn<bool>("later");
        QTest::newRow("plain") << false << false;
        QTest::newRow("roles") << true << false;
        QTest::newRow("terms and circumstances") << false << true;
        QTest::newRow("all") << true << true;
    }

    // One memory serves every draw. They use the same names with other meanings, as edits would.
    void shortcutsNeverChangeAVerdict()
    {
        QFETCH(bool, roles);
        QFETCH(bool, later);
        const auto [first, end] = seeds(25);
        const std::shared_ptr<Memory> memory = makeMemory();
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = randomRegulation(seed, {.actions = 8,
                                                         .mostClauses = later ? 5 : 8,
                                                         .roles = roles,
                                                         .terms = later,
                                                         .circumstances = later,
                                                         .overlaps = later && seed % 2 == 1});
            const QString expected = briefOf(reportOf(text, {.shortcuts = Switches::allOff()}));
            for (const Switches shortcuts :
                 {drawnSwitches(4 * seed + 2 * int(roles) + int(later)), Switches::allOn()}) {
                // The drawn switches get a memory of their own, so that neither check is handed the other's
                // answers.
                const Report report = reportOf(text, {.shortcuts = shortcuts, .steersFrom = 0},
                                               shortcuts == Switches::allOn() ? memory : nullptr);
                const QString described = text + describeSwitches(shortcuts);
                QVERIFY2(briefOf(report) == expected, context(seed, described, briefOf(report), expected));
                QVERIFY2(allEvidenceReplays(report), context(seed, described, {}, {}));
            }
        }
    }

    void weeksAsDaysChangeNothing()
    {
        const auto [first, end] = seeds(40);
        for (unsigned seed = first; seed < end; ++seed) {
            const auto textIn = [seed](const QStringList &units) {
                return randomRegulation(seed,
                                        {.actions = 4, .terms = true, .circumstances = true, .units = units});
            };
            const QString text = textIn({"1 week", "3 weeks", "10 days", "52 weeks"});
            const Report report = reportOf(text);
            const QString expected = briefOf(reportOf(textIn({"7 days", "21 days", "10 days", "364 days"})));
            QVERIFY2(briefOf(report) == expected && report.undecided.empty(),
                     context(seed, text, briefOf(report), expected));
            QVERIFY2(allEvidenceReplays(report), context(seed, text, {}, {}));
        }
    }

    // Each form forbids Answer and Refuse while %1 holds, and nothing else.
    void noFormOfAProhibitionHidesABlockedDuty()
    {
        const QStringList forms{"F((Answer | Refuse) & %1)",
                                "F(Answer & %1 | %1 & Refuse)",
                                "O(%1 -> !(Answer | Refuse))",
                                "O(Answer | Refuse -> !%1)",
                                "O(!%1 | !Answer & !Refuse)",
                                "F(!(!Answer & !Refuse) & %1)",
                                "O((Answer -> !%1) & (%1 -> !Refuse))",
                                "F(Answer & %1) & F(Refuse & %1)",
                                "F(!(%1 -> !Answer & !Refuse))",
                                "F(%1 & (!Answer -> Refuse))",
                                "O((%1 & (Answer | Refuse)) <-> false)",
                                "F(Answer | Refuse) unless !%1"};
        const QStringList conditions{"is_hold",
                                     "frozen",
                                     "(risk > low)",
                                     "(frozen & !is_hold)",
                                     "(frozen | is_hold)",
                                     "(Audit in the last 40 days)",
                                     "(occurred Audit)",
                                     "(count > 1)"};
        const QStringList demands{"Answer",
                                  "(Answer | Refuse)",
                                  "within 30 days Answer",
                                  "within 72 hours (Answer | Refuse)",
                                  "<>_month Answer",
                                  "(<>_month Answer | within 1 week Refuse)",
                                  "within 3 days (Answer & <> Audit)"};
        const auto [first, end] = seeds(20);
        for (unsigned seed = first; seed < end; ++seed) {
            std::mt19937 random(seed);
            const QString &condition = conditions[static_cast<int>(random() % conditions.size())];
            const QString &demand = demands[static_cast<int>(random() % demands.size())];
            for (const QString &form : forms) {
                const QString text = "fact frozen\nfact risk one of low, high\nactions Answer, "
                                     "Refuse\ninterval hold delimited by actions Hold-Release\n"
                                     "interval month delimited by actions Request-MonthPasses\ncounter count "
                                     "increases with action Audit\nduty: O(Request -> " +
                                     demand + ")\nban: " + form.arg(condition) + '\n';
                const QString brief = briefOf(reportOf(text));
                QVERIFY2(brief == "blocked-duty ban duty\n" || brief == "situational-conflict ban duty\n",
                         context(seed, text, brief, {}));
            }
        }
    }
};

const Suite suite(__FILE__, runSuite<RandomTest>);

} // namespace fl::test::random_test

#include "random_test.moc"
