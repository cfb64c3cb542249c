// Tests the timeline panel on real evidence: stepping, "What if", continuing legally and export.

#include "checker/checks/continuation.h"
#include "model/behaviour/background_rules.h"
#include "model/behaviour/replay.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "views/timeline/chart_picture.h"
#include "views/timeline/chart_rows.h"
#include "views/timeline/chart_view.h"
#include "views/timeline/timeline_pane.h"
#include "views/timeline/timeline_panel.h"
#include "views/timeline/what_if.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QSlider>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QToolButton>

namespace fl::test::timeline_panel_test {

namespace {

constexpr int patience = 120000;

const char *const library = R"(
interval loan delimited by actions Borrow-Return
action Renew only occurs in scope loan
action Damage, Fine
care: F(Damage) repaired by Fine
renewals: F(Renew)
use: P(Borrow)
)";

/// A panel on screen, and what it has told the rest of the window.
struct Viewer {
    TimelinePanel panel;
    Timeline timeline;
    int moment = none;
    std::vector<int> lit;

    Viewer(const Report &report, const std::vector<Evidence> &evidence)
    {
        QObject::connect(&panel, &TimelinePanel::timelineShown,
                         [this](const Timeline &shown) { timeline = shown; });
        QObject::connect(&panel, &TimelinePanel::momentChanged, [this](int now) { moment = now; });
        QObject::connect(&panel, &TimelinePanel::clausesLit,
                         [this](const std::vector<int> &now) { lit = now; });
        panel.resize(900, 280);
        panel.show();
        panel.showEvidence(report, evidence);
        settle();
    }

    void settle()
    {
        QVERIFY(QTest::qWaitFor([this] { return !panel.isBusy(); }, patience));
    }
    TimelinePane &pane() const { return *panel.findChild<TimelinePane *>(); }
    const Chart &chart() const { return *pane().chart(); }
    QListWidget &story() const { return *panel.findChild<QListWidget *>("story"); }
    QString words() const { return pane().findChild<QPlainTextEdit *>()->toPlainText(); }

    void click(const char *name)
    {
        QTest::mouseClick(panel.findChild<QToolButton *>(name), Qt::LeftButton);
        settle();
    }

    QStringList openChoices()
    {
        click("whatIf");
        QStringList texts;
        const auto *list = panel.findChild<QListWidget *>("choices");
        for (int row = 0; row < list->count(); ++row)
            texts << list->item(row)->text();
        return texts;
    }

    void choose(const QString &text)
    {
        const qsizetype row = openChoices().indexOf(text);
        QVERIFY2(row >= 0, qPrintable(text));
        auto *list = panel.findChild<QListWidget *>("choices");
        list->setCurrentRow(static_cast<int>(row));
        QTest::keyClick(list->parentWidget(), Qt::Key_Return);
        settle();
    }
};

bool shows(const Chart &chart, const QString &rule, ChartMark mark)
{
    for (const ChartRow &row : chart.rows) {
        for (int moment = 0; row.label.contains(rule) && moment < count(row.states); ++moment) {
            if (markAt(row, moment) == mark)
                return true;
        }
    }
    return false;
}

} // namespace

class TimelinePanelTest : public QObject
{
    Q_OBJECT

    Report m_university;
    Report m_library;

    const Finding &clash() const { return findingOf(m_university, FindingKind::SituationalConflict); }
    std::vector<Evidence> borrowing() const { return {*m_library.permissions.front().evidence}; }

private slots:
    void initTestCase()
    {
        m_university = reportOf(caseText("university"));
        m_library = reportOf(library);
    }

    void aClashShowsEachArticleBrokenInTurn()
    {
        const Viewer viewer(m_university, clash().evidence);
        QCOMPARE(viewer.panel.size(), QSize(900, 280));
        const Chart first = viewer.chart();
        QTest::keyClick(viewer.panel.findChild<QComboBox *>(), Qt::Key_Down);
        const Chart &second = viewer.chart();
        for (const char *article : {"1.b", "2.e"})
            QVERIFY(shows(first, article, ChartMark::Broken) != shows(second, article, ChartMark::Broken));
        QVERIFY(shows(first, "1.b", ChartMark::Broken) != shows(first, "2.e", ChartMark::Broken));
        QVERIFY(std::ranges::equal(first.rows, second.rows, {}, &ChartRow::label, &ChartRow::label));
        QCOMPARE(viewer.story().findItems("1. ", Qt::MatchStartsWith).size(), 1);
        for (const char *heading : {"How it comes about", "Either, ", "Or, "})
            QCOMPARE(viewer.story().findItems(heading, Qt::MatchStartsWith).size(), 1);
    }

    void everyFindingCanBeSteppedThrough()
    {
        for (const Finding &finding : m_university.findings) {
            const Viewer viewer(m_university, finding.evidence);
            QTest::keyClick(viewer.pane().view(), Qt::Key_Home);
            QCOMPARE(viewer.moment, 0);
            QVERIFY(!viewer.chart().events.empty());
            for (const Event &event : viewer.chart().events) {
                QTest::keyClick(viewer.pane().view(), Qt::Key_Right);
                QCOMPARE(viewer.moment, event.moment);
                QCOMPARE(viewer.lit, event.clauses);
                QVERIFY(viewer.words().contains(event.text));
            }
        }
    }

    void buttonsSliderAndPlayMoveTheCursor()
    {
        Viewer viewer(m_university, {clash().evidence.front()});
        viewer.click("last");
        viewer.click("back");
        QCOMPARE(viewer.pane().step(), viewer.chart().lastStep() - 1);
        viewer.click("play");
        QTRY_COMPARE_WITH_TIMEOUT(viewer.pane().step(), viewer.chart().lastStep(), patience);
        QVERIFY(!viewer.panel.findChild<QToolButton *>("play")->isChecked());
        viewer.panel.findChild<QSlider *>()->setValue(2);
        QCOMPARE(viewer.moment, viewer.chart().events[1].moment);
        QCOMPARE(viewer.panel.findChild<QListWidget *>("story")->currentRow(), 2);
    }

    void aClickPicksTheEndingThatOtherViewsFollow()
    {
        const Viewer viewer(m_university, clash().evidence);
        const QString first = viewer.timeline.caption;
        QListWidgetItem *last = viewer.story().item(viewer.story().count() - 1);
        viewer.story().scrollToItem(last);
        QTest::mouseClick(viewer.story().viewport(), Qt::LeftButton, {},
                          viewer.story().visualItemRect(last).center());
        QVERIFY(viewer.timeline.caption != first);
        QCOMPARE(viewer.timeline.caption, viewer.chart().timeline.caption);
        QCOMPARE(viewer.moment, viewer.chart().events.back().moment);
    }

    void anImpossibilityLeavesOutEachGuiltyRule()
    {
        const Report report = reportOf("action A, B\na: OE(A)\nb: O(A -> <> B)\nc: F(B)\n");
        Viewer viewer(report, report.findings.front().evidence);
        auto *selector = viewer.panel.findChild<QComboBox *>();
        QCOMPARE(selector->count(), 3);
        QSet<QString> captions{viewer.timeline.caption};
        for (int i = 0; i < 2; ++i) {
            QTest::keyClick(selector, Qt::Key_Down);
            viewer.settle();
            captions << viewer.timeline.caption;
        }
        QCOMPARE(captions.size(), 3);
    }

    void whatIfOffersOnlyWhatTheBackgroundAllows()
    {
        Viewer viewer(m_library, borrowing());
        viewer.click("first");
        QStringList offered = viewer.openChoices();
        offered.sort();
        QCOMPARE(offered, QStringList({"the person borrows", "the person damages", "the person fines"}));
        viewer.choose("the person borrows");
        offered = viewer.openChoices();
        QVERIFY(offered.contains("the person renews") && offered.contains("the person returns"));
        QVERIFY(!offered.contains("the person borrows"));
    }

    void whatIfChangesTheRuleRowsAndCanBeUndone()
    {
        Viewer viewer(m_library, borrowing());
        const Behaviour original = viewer.timeline.behaviour;
        viewer.click("last");
        viewer.choose("the person renews");
        QVERIFY(shows(viewer.chart(), "line 6", ChartMark::Broken));
        QVERIFY(contains(viewer.lit, clauseNamed(m_library, "renewals")));
        viewer.click("undo");
        QVERIFY(viewer.timeline.behaviour == original);
        QVERIFY(!viewer.panel.findChild<QToolButton *>("undo")->isEnabled());
    }

    void whatIfLetsTimePassAndChangesFactsAndAmounts()
    {
        const Report report =
            reportOf("action Order\naction Pay with amount\nfact frozen\nterm: O(Order -> within 14 days "
                     "Pay.amount >= 50)\nfreeze: F(Pay & frozen)\nP(Order & !Pay)\n");
        Viewer viewer(report, {*report.permissions.front().evidence});
        viewer.click("first");
        viewer.choose("the person orders");
        viewer.choose("time passes: 14 days");
        viewer.choose("the person pays for an amount of 50");
        QVERIFY2(viewer.words().contains("Day 14"), qPrintable(viewer.words()));
        QVERIFY(!shows(viewer.chart(), "line 4", ChartMark::Broken));
        viewer.click("undo");
        viewer.choose("“frozen” holds");
        viewer.click("continueLegally");
        QVERIFY2(viewer.words().contains("can still be obeyed"), qPrintable(viewer.words()));
        viewer.click("undo");
        viewer.choose("time passes: 1 day");
        viewer.click("continueLegally");
        QVERIFY2(viewer.words().contains("no legal way"), qPrintable(viewer.words()));
    }

    void whatIfKnowsTheFiguresOfLinkedNames()
    {
        const Report report =
            reportOf("action Pay with amount\nactions Tip, Order\nTip is a kind of Pay\n"
                     "fact rate \"the rate\" from 0 to 9\nfact frozen lasts at least 3 days\n"
                     "F(Pay.amount > 12.50 & rate > 1.5)\nP(Order)\n");
        Viewer viewer(report, {*report.permissions.front().evidence});
        viewer.click("first");
        viewer.choose("the rate is 1.51");
        viewer.choose("“tip” occurs for an amount of 12.51");
        QVERIFY(shows(viewer.chart(), "line 6", ChartMark::Broken));
        QVERIFY(std::ranges::any_of(viewer.chart().rows, [](const ChartRow &row) {
            return row.valueNames.values().contains("1.51");
        }));
        viewer.choose("“frozen” holds");
        QVERIFY(!viewer.openChoices().contains("“frozen” does not hold"));
        viewer.choose("time passes: 3 days");
        viewer.choose("“frozen” does not hold");
    }

    void aReparationCanGoWithItsBreach()
    {
        const auto after = [this](const Timeline &timeline, int moment, const QString &action,
                                  bool alongside) {
            for (const Choice &choice : choicesAt(*m_library.theory, timeline, moment)) {
                if (choice.text.startsWith(action) && choice.alongside == alongside)
                    return branchOff(m_library, timeline, moment, choice);
            }
            return Branch();
        };
        const Branch damaged = after({}, 0, "the person damages", false);
        QVERIFY(shows(makeChart(*m_library.theory, damaged.timeline.value()), "line 5", ChartMark::Broken));
        const Branch fined = after(*damaged.timeline, damaged.moment, "the person fines", true);
        const Chart chart = makeChart(*m_library.theory, fined.timeline.value());
        QVERIFY(shows(chart, "line 5", ChartMark::Repaired) && !shows(chart, "line 5", ChartMark::Broken));
    }

    void whatIfKeepsToOneActionAtATime()
    {
        const Report report = reportOf("timing one at a time\naction A, B\nP(A)\n");
        const Branch first = branchOff(report, {}, 0, choicesAt(*report.theory, {}, 0).front());
        const std::vector<Choice> next = choicesAt(*report.theory, first.timeline.value(), first.moment);
        QCOMPARE(count(next), 2);
        QVERIFY(!next[0].alongside && !next[1].alongside);
    }

    void continuingLegallyKeepsThePastAndObeysEveryRule()
    {
        Viewer viewer(m_university, {clash().evidence.front()});
        viewer.click("first");
        viewer.click("forward");
        const int moment = viewer.moment;
        const Replay before(*m_university.theory, viewer.timeline.behaviour);
        viewer.click("continueLegally");
        QVERIFY(viewer.words().contains("can still be obeyed"));
        Replay after(*m_university.theory, viewer.timeline.behaviour);
        QVERIFY(respectsBackground(after));
        for (const RuleInstance &rule : m_university.theory->instances)
            QVERIFY(after.satisfies(rule.formula));
        for (int action = 0; action < count(m_university.theory->background.actions); ++action)
            QVERIFY(after.phase(action, moment) == before.phase(action, moment));
    }

    void aDeadEndNamesItsRules()
    {
        Viewer viewer(m_library, borrowing());
        viewer.click("last");
        viewer.choose("the person renews");
        viewer.click("continueLegally");
        QVERIFY(viewer.words().contains("no legal way") && viewer.words().contains("line 6"));
        QCOMPARE(viewer.lit, std::vector{clauseNamed(m_library, "renewals")});
    }

    void aMissingEngineIsNotADeadEnd()
    {
        Viewer viewer(m_university, {clash().evidence.front()});
        const QTemporaryDir empty;
        viewer.panel.setBackend({defaultEngine(), empty.filePath("no-engine")});
        viewer.click("last");
        viewer.click("continueLegally");
        QVERIFY2(viewer.words().contains("could not be decided"), qPrintable(viewer.words()));
    }

    void onlyTheLatestEvidenceIsShown()
    {
        Viewer viewer(m_library, borrowing());
        const QString caption = viewer.timeline.caption;
        viewer.panel.showEvidence(m_university, clash().evidence);
        viewer.panel.showEvidence(m_library, borrowing());
        viewer.settle();
        QCOMPARE(viewer.timeline.caption, caption);
        viewer.panel.showEvidence(m_university, clash().evidence);
        viewer.panel.clear();
        viewer.settle();
        QVERIFY(!viewer.pane().chart() && viewer.lit.empty());
        QVERIFY(viewer.panel.findChild<QLabel *>("message")->isVisible());
    }

    void everythingAddsRowsAndTakesThemAway()
    {
        Viewer viewer(m_university, {clash().evidence.front()});
        const int rows = count(viewer.chart().rows);
        for (const bool more : {true, false}) {
            viewer.panel.findChild<QAction *>("everything")->trigger();
            viewer.settle();
            QVERIFY(more ? count(viewer.chart().rows) > rows : count(viewer.chart().rows) == rows);
        }
    }

    void rowsAreGroupedByAgent()
    {
        const Report report =
            reportOf("roles tenant, owner disjoint cover\n"
                     "action Pay only performable by tenant\naction Sign only performable by owner\n"
                     "EXISTS(i:tenant; EXISTS(j:owner; P(i.Pay & j.Sign)))\n");
        const Viewer viewer(report, {*report.permissions.front().evidence});
        QStringList labels;
        for (const ChartRow &row : viewer.chart().rows)
            labels << row.label;
        QCOMPARE(labels.value(labels.indexOf("Pay") - 1), "A tenant");
        QCOMPARE(labels.value(labels.indexOf("Sign") - 1), "An owner");
    }

    void theCursorStaysInSightOnALongTimeline()
    {
        const Report report = reportOf(caseText("long-wait"));
        Viewer viewer(report, {*report.queries.front().evidence});
        QVERIFY(viewer.chart().length() > 100);
        const QScrollBar *bar = viewer.pane().view()->horizontalScrollBar();
        viewer.click("last");
        QVERIFY(bar->value() > bar->maximum() * 9 / 10);
        viewer.click("first");
        QCOMPARE(bar->value(), 0);
    }

    void picturesAreExported()
    {
        const Viewer viewer(m_university, clash().evidence);
        const QTemporaryDir folder;
        QCOMPARE(viewer.panel.exportTo(folder.filePath("año 1.png")), QString());
        QVERIFY(QImage(folder.filePath("año 1.png")).width() >= 1800);
        QVERIFY(viewer.panel.exportTo(folder.filePath("missing/a.svg")).contains("does not exist"));

        Chart chart = viewer.chart();
        chart.timeline.caption = "<b>R&D</b>";
        const QString path = folder.filePath("a.svg");
        QCOMPARE(savePicture(pictureOf({std::make_shared<const Chart>(chart)}), path), QString());
        QVERIFY(QSvgRenderer(path).isValid());
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QByteArray svg = file.readAll();
        QVERIFY(svg.contains(">Commit fault<") && svg.contains(">broken<") &&
                svg.contains("&lt;b&gt;R&amp;D"));
        QVERIFY(!svg.contains("<image"));
    }
};

const Suite suite(__FILE__, runSuite<TimelinePanelTest>);

} // namespace fl::test::timeline_panel_test

#include "timeline_panel_test.moc"
