// Tests the mends that are offered for a finding, each against a check of its own with no memory.

#include "checker/checks/mends/applying.h"
#include "checker/checks/mends/folding.h"
#include "checker/checks/mends/mender.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_regulation.h"

#include <QSet>

namespace fl::test::mends_test {

namespace {

QString keyOf(const Report &report, const Finding &finding)
{
    return kindName(finding.kind) + ' ' + namesOf(*report.theory->regulation, finding).join(' ');
}

QSet<QString> keysOf(const Report &report)
{
    QSet<QString> keys;
    for (const Finding &finding : report.findings)
        keys += keyOf(report, finding);
    return keys;
}

QStringList legalTextOf(const QString &text)
{
    QStringList lines = text.split('\n');
    lines.removeIf([](const QString &line) { return !line.startsWith('>'); });
    return lines;
}

QString withText(const Report &report, int finding, const Mend &mend)
{
    return spliced(report.theory->regulation->text, editWithText(report, finding, mend));
}

/// Empty if the mend removes its finding, adds none, and touches the legal text only when asked.
QString faultOf(const Report &report, int finding, const Mend &mend)
{
    const QString &text = report.theory->regulation->text;
    QSet<QString> allowed = keysOf(report);
    allowed.remove(keyOf(report, report.findings[finding]));
    const QString mended = spliced(text, mend.edit);
    const QSet<QString> left = keysOf(reportOf(mended));
    const bool isRight = allowed.contains(left) && legalTextOf(mended) == legalTextOf(text) &&
                         !mend.change.isEmpty() && !mend.wording.isEmpty() &&
                         (!mend.ofText || keysOf(reportOf(withText(report, finding, mend))) == left);
    return isRight ? QString() : mend.change + '\n' + mended;
}

std::vector<Mend> mendsFor(const QString &text, int finding = 0)
{
    const std::shared_ptr<Memory> memory = makeMemory();
    return mendsOf(reportOf(text, {}, memory), finding, {}, memory).value();
}

} // namespace

class MendsTest : public QObject
{
    Q_OBJECT

private slots:
    void everyConflictHasAMend_data()
    {
        QTest::addColumn<QString>("text");
        for (const char *name : {"lease", "university"})
            QTest::newRow(name) << exampleText(name);
        for (const char *name :
             {"amounts", "blocked-by-either", "blocked-by-two", "blocked-choice-of-deadlines",
              "blocked-in-one-case", "blocked-later", "facts", "interval-with-length", "one-defect-once",
              "own-step-too-slow", "permitted-and-fined", "term-too-short", "terms-add-up",
              "conflicting-reparations", "contradicting-obligations", "forbidden-reparation",
              "situational-conflict", "self-defence-unflagged"})
            QTest::newRow(name) << caseText(name);
    }

    void everyConflictHasAMend()
    {
        QFETCH(QString, text);
        const std::shared_ptr<Memory> memory = makeMemory();
        const Report report = reportOf(text, {}, memory);
        const Mends all = firstMends(report, {}, memory);
        QVERIFY(!all.empty() && all.size() == report.findings.size());
        for (const auto &[finding, mends] : all) {
            QVERIFY2(!mends.empty(), qPrintable(keyOf(report, report.findings[finding])));
            for (const Mend &mend : mends)
                QCOMPARE(faultOf(report, finding, mend), QString());
        }
    }

    void theMendIsTheOneThatADrafterWouldWeigh_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("written");
        QTest::newRow("a longer term") << caseText("term-too-short") << "within 45 days";
        QTest::newRow("a shorter wait") << caseText("term-too-short") << "for 30 days";
        QTest::newRow("a higher cap") << caseText("amounts") << "> 3000";
        QTest::newRow("OE for O") << "action Register\nr: O(Register)\n"
                                  << "OE(Register)";
        QTest::newRow("a priority")
            << "actions Park\nfact urgent\narticle 1\nF(Park)\narticle 2\nP(Park given that urgent)\n"
            << "art2_1 prevails over art1_1";
        QTest::newRow("an exemption")
            << "actions Park\nfact urgent\narticle 1\nF(Park)\narticle 2\nP(Park given that urgent)\n"
            << "unless urgent";
        const QString pay = "action Order\naction Pay with amount\n";
        QTest::newRow("the other deadline")
            << pay + "a: O(Order -> within 1.5 months Pay)\nb: O(Order -> within 30 days Pay)\n"
            << "b: O(Order -> within 1.5 months Pay)";
        QTest::newRow("the other ceiling") << pay + "a: F(Pay.amount > 12.50)\nb: F(Pay.amount > 20)\n"
                                           << "b: F(Pay.amount > 12.50)";
        QTest::newRow("a cent more") << pay + "a: O(Order -> Pay.amount >= 12.50)\nb: F(Pay.amount >= 10)\n"
                                     << "b: F(Pay.amount >= 12.51)";
        QTest::newRow("the other count")
            << pay + "a: F(Order more than 2 times in 1 week)\nb: F(Order more than 3 times in 1 week)\n"
            << "a: F(Order more than 3 times in 1 week)";
        QTest::newRow("a permission gives way")
            << "action Enter\nfacts fire, night\np: P(Enter given that fire)\nr: F(Enter & night)\n"
            << "r prevails over p";
        QTest::newRow("a release prevails")
            << pay + "facts big, small\nr: O(Order & big -> <> Pay)\nn: N(Pay given that small)\n"
            << "n prevails over r";
    }

    void theMendIsTheOneThatADrafterWouldWeigh()
    {
        QFETCH(QString, text);
        QFETCH(QString, written);
        QStringList drafts;
        for (const Mend &mend : mendsFor(text))
            drafts += spliced(text, mend.edit);
        QVERIFY2(!text.contains(written) && drafts.join('\n').contains(written),
                 qPrintable(drafts.join("---\n")));
    }

    void theWordingGoesIntoTheTextOnRequest()
    {
        const QString text =
            "actions Leave, Refund\narticle 7\n> The deposit is returned within 30 days.\nO(Leave -> within "
            "30 days Refund)\narticle 8\n> Nothing is paid for 45 days.\nO(Leave -> for 45 days !Refund)\n";
        QStringList texts;
        for (const Mend &mend : mendsFor(text))
            texts += legalTextOf(withText(reportOf(text), 0, mend));
        QVERIFY2(texts.contains("> The deposit is returned within 45 days.") &&
                     texts.contains("> Notwithstanding article 7, nothing is paid for 45 days."),
                 qPrintable(texts.join('\n')));
    }

    // Either clause would be empty if the other prevailed.
    void aFlatBanOrItsPermissionIsStruckOut()
    {
        const QString text = "action Smoke\narticle 1\n> Nobody shall smoke.\nban: F(Smoke)\narticle 2\n> "
                             "Guests may smoke.\nleave: P(Smoke)\n";
        const std::vector<Mend> mends = mendsFor(text);
        QCOMPARE(count(mends), 2);
        QCOMPARE(mends[0].change, "Strike out article 1.");
        QCOMPARE(mends[1].wording, "Guests may smoke.");
        QCOMPARE(withText(reportOf(text), 0, mends[1]),
                 "action Smoke\narticle 1\n> Nobody shall smoke.\nban: F(Smoke)\narticle 2\n> \n");
        for (const Mend &mend : mends)
            QCOMPARE(faultOf(reportOf(text), 0, mend), QString());
    }

    void findingsThatOneMendClearsAreFolded()
    {
        const QString text = contentsOf(FORMALEX_SOURCE_DIR "/tests/faults/cascade.fl") +
                             "article 26\naction Smoke\nban: F(Smoke)\nleave: P(Smoke)\n";
        const std::shared_ptr<Memory> memory = makeMemory();
        Report report = reportOf(text, {}, memory);
        foldFindings(report, {}, memory);
        QCOMPARE(count(report.findings), 25);
        QCOMPARE(findingsMendedUnasked(report), (std::vector{0, 24}));
        QVERIFY(!report.findings[24].commonMend);
        const Mend first = mendsOf(report, 0, {}, memory).value().at(0);
        QCOMPARE(first.change, "Article 1 prevails over every other provision.");
        QCOMPARE(briefOf(reportOf(spliced(text, first.edit))), "impossible-permission ban leave\n");
    }

    // The ban would be empty if the permissions prevailed, and without it two other rules would clash.
    void findingsThatNoOneMendClearsStayApart()
    {
        Report report =
            reportOf("actions A, B, X\nban: F(X)\na: P(X)\nb: P(X given that A)\nc: P(X given that B)\n"
                     "r: O(X -> A)\ns: O(X -> !A)\n");
        QCOMPARE(count(report.findings), 3);
        foldFindings(report, {}, makeMemory());
        QCOMPARE(count(findingsMendedUnasked(report)), 3);
    }

    void aStoppedSearchOffersNothing()
    {
        const Cancellation stopped;
        stopped.request();
        QVERIFY(!mendsOf(reportOf(caseText("amounts")), 0, {}, makeMemory(), stopped));
    }

    void everyMendRemovesItsFindingAndAddsNone()
    {
        const auto [first, end] = seeds(100);
        int offered = 0;
        for (unsigned seed = first; seed < end; ++seed) {
            const std::shared_ptr<Memory> memory = makeMemory();
            const QString text = seed % 5 == 4 ? "actions Order, Notice\n" + triggeredDraft(seed, 'a')
                                               : randomRegulation(seed, {.actions = 4,
                                                                         .roles = seed % 4 == 0,
                                                                         .terms = seed % 3 == 0,
                                                                         .circumstances = seed % 2 == 0,
                                                                         .overlaps = seed % 5 < 2});
            const Report report = reportOf(text, {}, memory);
            for (const auto &[finding, mends] : firstMends(report, {}, memory)) {
                for (const Mend &mend : mends)
                    QVERIFY2(faultOf(report, finding, mend).isEmpty(),
                             qPrintable(QString::number(seed) + ": " + faultOf(report, finding, mend)));
                offered += count(mends);
            }
        }
        QVERIFY(5 * offered >= static_cast<int>(end - first));
    }
};

const Suite suite(__FILE__, runSuite<MendsTest>);

} // namespace fl::test::mends_test

#include "mends_test.moc"
