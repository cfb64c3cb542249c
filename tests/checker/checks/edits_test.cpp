// Tests on random statutes that no choice of shortcuts changes a verdict, be it in a first check or in one
// that remembers the answers from before an edit.

#include "tests/runner/suite.h"
#include "tests/support/comparing.h"
#include "tests/support/drawn_statute.h"
#include "tests/support/random_regulation.h"

namespace fl::test::edits_test {

namespace {

/// All that a report says, its evidence apart.
QString verdictsOf(const Report &report)
{
    QStringList lines;
    for (const Finding &finding : report.findings) {
        QString &line = lines.emplace_back(kindName(finding.kind));
        for (const int clause : finding.clauses)
            line += ' ' + report.theory->regulation->clauses[clause].label.text;
        for (const int agent : finding.agents)
            line += " agent " + QString::number(agent);
    }
    for (const ClauseAnswer &answer : report.permissions)
        lines += QString("permission %1: %2, arises %3")
                     .arg(answer.clause)
                     .arg(int(answer.outcome))
                     .arg(answer.arises);
    lines.sort();
    return briefOf(report) + lines.join('\n') + '\n';
}

} // namespace

class EditsTest : public QObject
{
    Q_OBJECT

private slots:
    void shortcutsNeverChangeAVerdict_data()
    {
        QTest::addColumn<StatuteShape>("shape");
        QTest::addColumn<int>("draws");
        QTest::newRow("plain") << StatuteShape{7} << 12;
        QTest::newRow("roles") << StatuteShape{.articles = 4, .roles = true} << 6;
        QTest::newRow("terms") << StatuteShape{.articles = 3, .terms = true} << 6;
        QTest::newRow("both") << StatuteShape{.articles = 2, .roles = true, .terms = true} << 3;
        QTest::newRow("procedure") << StatuteShape{.articles = 2, .terms = true, .procedure = true} << 6;
    }

    void shortcutsNeverChangeAVerdict()
    {
        QFETCH(StatuteShape, shape);
        QFETCH(int, draws);
        const auto [first, end] = seeds(sanitizedShare(draws));
        for (unsigned seed = first; seed < end; ++seed) {
            const QString text = DrawnStatute(seed, shape).text();
            const Report plain = reportOf(text, {.shortcuts = Switches::allOff()});
            for (const Switches shortcuts : {Switches::allOn(), drawnSwitches(seed + 100 * shape.articles)}) {
                const Report report = reportOf(text, {.shortcuts = shortcuts, .steersFrom = 0});
                QVERIFY2(
                    verdictsOf(report) == verdictsOf(plain) && allEvidenceReplays(report),
                    context(seed, text + describeSwitches(shortcuts), verdictsOf(report), verdictsOf(plain)));
            }
        }
    }

    void aCheckAfterAnEditFindsWhatAFreshOneDoes_data()
    {
        QTest::addColumn<StatuteShape>("shape");
        QTest::addColumn<int>("draws");
        QTest::newRow("plain") << StatuteShape{8} << 8;
        QTest::newRow("long") << StatuteShape{30} << 2;
        QTest::newRow("roles") << StatuteShape{.articles = 6, .roles = true} << 4;
        QTest::newRow("terms") << StatuteShape{.articles = 6, .terms = true} << 4;
        QTest::newRow("both") << StatuteShape{.articles = 4, .roles = true, .terms = true} << 2;
        QTest::newRow("procedure") << StatuteShape{.articles = 3, .terms = true, .procedure = true} << 3;
    }

    void whatTheDrawsSeldomHit_data()
    {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("brief");
        const QString tenancy = "roles tenant\nglobal fact ends\nimpersonal action X\n"
                                "actions Notice, Leave only performable by tenant\n";
        const QString lifted = tenancy + "leave: FORALL(i:tenant; F(!i.Leave) unless !ends)\n"
                                         "notice: FORALL(i:tenant; F(i.Leave & !occurred i.Notice))\n";
        QTest::newRow("an own step lifts the bar on what a prohibition demands")
            << lifted << lifted << "coherent\n";
        const QString trap = tenancy +
                             "leave: FORALL(i:tenant; F(ends & !i.Leave) & F(X))\nnotice: FORALL(i:tenant; "
                             "F(i.Leave & !(i.Notice at least 3 days ago)) & F(i.Notice & [] !X))\n";
        QTest::newRow("and there makes a clash") << trap << trap << "situational-conflict leave notice\n";
        const QString excluded = "actions A, B\nA # B\nmacro idle = !B\n";
        QTest::newRow("a prohibition becomes a demand with the same formula")
            << excluded + "r: O(A -> !idle)" << excluded + "r: O(A -> B)"
            << "situational-conflict r\n";
        const QString clash = "actions X1, X2, Y1, Y2\nX1 # X2\na: O(Y1 -> <> (X1 & [] !Y2 & [] !X2))\nb: "
                              "O(Y2 -> <> (X2 & [] !X1))\n";
        QTest::newRow("the rule that kept two occasions apart is repealed")
            << clash + "c: F(Y1 & Y2)" << clash << "situational-conflict a b\n";
        QTest::newRow("the rule that ruled one occasion out is repealed")
            << clash + "c: F(Y1)" << clash << "situational-conflict a b\n";
        const QString rush =
            "actions Go, Report\nfixed fact f\ninterval I delimited by actions A1, A2 - B1, B2\n"
            "macro again = A1 & is_I & (A1 until (B1 & !is_I))\n"
            "macro second = A2 & is_I & (A2 until (B2 & !is_I & (B2 until again)))\n"
            "rush: O(Go -> <> (A1 & is_I & (A1 until (B1 & !is_I & (B1 until second)))))\n";
        QTest::newRow("a window closes faster than an act can be done")
            << rush << rush + "report: O(f -> <>_I Report)"
            << "situational-conflict report rush\n";
    }

    void whatTheDrawsSeldomHit()
    {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(QString, brief);
        const std::shared_ptr<Memory> memory = makeMemory();
        reportOf(before, {}, memory);
        QCOMPARE(briefOf(reportOf(after, {}, memory)), brief);
        QCOMPARE(briefOf(reportOf(after, {.shortcuts = Switches::allOff()})), brief);
    }

    void aNewBarIsNoticed_data()
    {
        QTest::addColumn<QString>("rule");
        QTest::newRow("a ban") << "F(Pay & frozen)";
        QTest::newRow("a wait") << "O(Freeze -> for 5 days !Pay)";
        QTest::newRow("a reparation") << "F(Freeze) repaired by for 5 days !Pay";
        QTest::newRow("a ban until an event") << "O(frozen -> !Pay until Thaw)";
        QTest::newRow("a demand that excludes the act") << "O(frozen -> Thaw)";
        QTest::newRow("a ban on what the act opens") << "F(is_paid & frozen)";
    }

    void aNewBarIsNoticed()
    {
        QFETCH(QString, rule);
        const QString before = "actions Ask, Freeze, Thaw\nfacts frozen, late\nPay # Thaw\n"
                               "interval paid delimited by actions Pay-Refund\n"
                               "pay: O(Ask -> within 3 days Pay | late)\n";
        const std::shared_ptr<Memory> memory = makeMemory();
        QCOMPARE(briefOf(reportOf(before, {}, memory)), "coherent\n");
        const QString found = briefOf(reportOf(before + "bar: " + rule, {}, memory));
        QVERIFY2(found.contains("blocked-duty"), qPrintable(found));
        QCOMPARE(found, briefOf(reportOf(before + "bar: " + rule, {.shortcuts = Switches::allOff()})));
    }

    // The fresh check has its shortcuts drawn at random and never steers, so this tests those too.
    void aCheckAfterAnEditFindsWhatAFreshOneDoes()
    {
        QFETCH(StatuteShape, shape);
        QFETCH(int, draws);
        constexpr int edits = 6;
        const auto [first, end] = seeds(sanitizedShare(draws));
        for (unsigned seed = first; seed < end; ++seed) {
            DrawnStatute statute(seed, shape);
            const std::shared_ptr<Memory> memory = makeMemory();
            QString history = statute.text();
            reportOf(history, {.steersFrom = 0}, memory);
            for (int edit = 0; edit < edits; ++edit) {
                statute.edit();
                history += "--- then\n" + statute.text();
                const Switches fewer =
                    drawnSwitches(seed * edits + edit, {Shortcut::Slicing, Shortcut::Sieve})
                        .without(Shortcut::Steering);
                const Report afresh = reportOf(statute.text(), {.shortcuts = fewer});
                const Report again = reportOf(statute.text(), {.steersFrom = 0}, memory);
                QVERIFY2(
                    verdictsOf(again) == verdictsOf(afresh) && allEvidenceReplays(again),
                    context(seed, history + describeSwitches(fewer), verdictsOf(again), verdictsOf(afresh)));
            }
        }
    }
};

const Suite suite(__FILE__, runSuite<EditsTest>);

} // namespace fl::test::edits_test

#include "edits_test.moc"
