// Tests the findings panel on real checks: verdicts, stale results, accepting warnings and
// switching rules off.

#include "checker/explain/explanation.h"
#include "checker/explain/wording.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "views/findings/entries.h"
#include "views/findings/findings_panel.h"
#include "views/findings/verdict_banner.h"

#include <QFile>
#include <QFileDialog>
#include <QLineEdit>
#include <QTemporaryDir>
#include <QTextBrowser>
#include <QTreeView>

namespace fl::test::findings_test {

constexpr int patienceMs = 120000;

struct Desk {
    explicit Desk(const QString &text, const CheckOptions &options = {})
    {
        checking.setOptions(options);
        draft.load(text);
    }

    bool settles()
    {
        return QTest::qWaitFor(
            [this] { return checking.report() && !checking.isRunning() && !checking.isStale(); }, patienceMs);
    }

    ShownVerdict verdict() const { return panel.findChild<VerdictBanner *>()->verdict(); }
    QString explanation() const { return browser->toPlainText(); }

    QStringList groups() const
    {
        QStringList titles;
        for (int row = 0; row < list->model()->rowCount(); ++row)
            titles += list->model()->index(row, 0).data().toString();
        return titles;
    }

    QStringList notes() const
    {
        QStringList texts;
        for (const TextMark &mark : draft.annotations().marks(Layer::Result))
            texts += mark.note;
        return texts;
    }

    bool follow(const QString &link) const
    {
        if (!browser->toHtml().contains("href=\"" + link + '"'))
            return false;
        emit browser->anchorClicked(QUrl(link));
        QCoreApplication::sendPostedEvents();
        return true;
    }

    Draft draft;
    Checking checking{draft};
    FindingsPanel panel{checking};
    QTreeView *list = panel.findChild<QTreeView *>("findings");
    QTextBrowser *browser = panel.findChild<QTextBrowser *>("explanation");
};

class FindingsTest : public QObject
{
    Q_OBJECT

private slots:
    void aTextWithNoFlIsNeitherDefectiveNorCoherent()
    {
        Desk desk("article 1\n> Only text.\n");
        QVERIFY(desk.settles());
        QCOMPARE(desk.verdict().tone, Tone::Quiet);
        QVERIFY(desk.groups().isEmpty());
    }

    void aDraftThatIsPartlyReadIsNotCalledCoherent()
    {
        Desk desk("action Smoke\narticle 1\n> Nobody may smoke.\nF(Smoke)\narticle 2\n> Guests must pay.\n");
        QVERIFY(desk.settles());
        QCOMPARE(desk.verdict().headline, "No defect in the 1 of 2 sentences that were read.");
        QVERIFY(desk.verdict().tone != Tone::Good);
    }

    void aRemarkCanBeCorrected()
    {
        Desk desk("article 1\n> The <b>board</b> has five (7) seats.\n");
        QVERIFY(desk.settles());
        desk.panel.step(1);
        QVERIFY(desk.explanation().contains("The <b>board</b> has five (7) seats."));
        QVERIFY(desk.follow("correct:0") && desk.settles());
        QCOMPARE(desk.draft.text(), "article 1\n> The <b>board</b> has five (5) seats.\n");
        QVERIFY(desk.checking.report()->remarks.empty());
    }

    void aRemarkCanBeAcceptedAndThatWithdrawn()
    {
        const QString text = "article 1\n> The rent is [AMOUNT].\n";
        Desk desk(text);
        QVERIFY(desk.settles());
        desk.panel.step(1);
        QVERIFY(desk.follow("accept:0"));
        auto *prompt = desk.panel.findChild<QDialog *>();
        prompt->findChild<QLineEdit *>()->setText("It is a \"form\".");
        prompt->accept();
        QVERIFY(desk.settles());
        QVERIFY(desk.checking.report()->remarks.at(0).accepted.value_or("").contains("form"));
        QVERIFY(!desk.verdict().headline.contains("remark"));
        QVERIFY(desk.follow("withdraw:0") && desk.settles());
        QCOMPARE(desk.draft.text(), text);
    }

    void tellsEveryDefectUnasked()
    {
        Desk desk(test::caseText("university"));
        QVERIFY(desk.settles());
        const Report &report = *desk.checking.report();
        QCOMPARE(count(report.findings), 3);
        QCOMPARE(desk.verdict().tone, Tone::Error);
        for (const Finding &finding : report.findings)
            QVERIFY(desk.explanation().contains(explain(*report.theory, finding).message));
        QVERIFY(desk.notes().contains("Answer: " +
                                      describeAnswer(*report.theory->regulation, report.queries.at(0))));

        desk.panel.findChild<QLineEdit *>("findingsFilter")->setText("teacher_loans");
        QCOMPARE(desk.groups().size(), 1);
        desk.panel.step(1);
        QStringList guilty;
        for (const TextMark &mark : desk.draft.annotations().marks(Layer::Guilty))
            guilty += desk.draft.sections()[desk.draft.sections().indexAt(mark.span.begin)].number;
        QCOMPARE(guilty, QStringList({"4.b", "4.c"}));
        QVERIFY(desk.explanation().contains("A student who is late with a book pays a small fine."));
        QVERIFY(!desk.panel.evidence().empty());
    }

    void notesStandApartAndLeaveTheVerdictGood()
    {
        Desk desk("action A\nfact f\nall: F(A)\nsome: F(A & f)\n");
        QVERIFY(desk.settles());
        QCOMPARE(desk.groups().at(0), "Notes, which are no defects (1)");
        QCOMPARE(desk.verdict().tone, Tone::Good);
    }

    void twoNamesForOneActAreMergedWithOneClick()
    {
        Desk desk("actions Smoke, Smoking\nF(Smoke)\nP(Smoking)\n");
        QVERIFY(desk.settles());
        QVERIFY(desk.verdict().tone != Tone::Good);
        desk.list->setCurrentIndex(desk.list->model()->index(0, 0, desk.list->model()->index(0, 0)));
        QVERIFY(desk.follow("merge:0"));
        QVERIFY(desk.settles());
        QCOMPARE(desk.draft.text(), "actions Smoke\nF(Smoke)\nP(Smoke)\n");
        QCOMPARE(desk.verdict().tone, Tone::Error);
    }

    void resultsForOlderTextAreStale()
    {
        Desk desk("action A\nfree: P(A)\n");
        QVERIFY(desk.settles());
        QCOMPARE(desk.verdict().tone, Tone::Good);
        desk.checking.setAutomatic(false);
        desk.draft.edit("", {{{0, 0}, "F(A)\n"}});
        QCOMPARE(desk.verdict().headline, "Out of date");
        desk.draft.readNow();
        QVERIFY(desk.notes().at(0).endsWith("(out of date)"));
        desk.draft.undoStack().undo();
        QCOMPARE(desk.verdict().tone, Tone::Good);
        desk.draft.undoStack().redo();
        desk.checking.check();
        QVERIFY(desk.settles());
        QCOMPARE(desk.verdict().tone, Tone::Error);
    }

    void aStoppedCheckIsNeverCoherent()
    {
        Desk desk(test::caseText("university"));
        desk.checking.check();
        desk.checking.stop();
        QVERIFY(!desk.checking.isRunning());
        QCOMPARE(desk.verdict().headline, "The check was stopped");
        desk.checking.check();
        QVERIFY(desk.settles());
        QCOMPARE(count(desk.checking.report()->findings), 3);
    }

    void onlyAWholeFreshAnswerIsGood()
    {
        const Report coherent = check("action A\nF(A)\n").report.value();
        QCOMPARE(verdictOn({&coherent}).tone, Tone::Good);
        Report incomplete = coherent;
        incomplete.complete = false;
        Report partly = coherent;
        partly.switchedOff = {0};
        Report disputed = coherent;
        disputed.undecided.push_back({"vacuous-rule", {0}, none, {"They differ.", {}, {}, true}});
        const Report empty = check("article 1\n> Text.\n").report.value();
        for (const Standing &standing : {Standing{},
                                         {.report = &coherent, .errors = 1},
                                         {.report = &coherent, .running = true},
                                         {.report = &coherent, .stopped = true},
                                         {.report = &coherent, .stale = true},
                                         {&incomplete},
                                         {&partly},
                                         {&disputed},
                                         {&empty}})
            QVERIFY(verdictOn(standing).tone != Tone::Good);

        QCOMPARE(verdictOn({&disputed}).tone, Tone::Error);
        FindingsModel model;
        model.show(&disputed, {}, {});
        QCOMPARE(model.item(0)->text(), "Faults of FormaLex itself (1)");
    }

    void anEngineFailureIsUndecidedAndCanBeKept()
    {
        const QTemporaryDir folder;
        Desk desk(test::caseText("situational-conflict"),
                  {.backend = {.program = folder.filePath("missing")}});
        QVERIFY(desk.settles());
        QCOMPARE(desk.verdict().tone, Tone::Warning);
        QVERIFY(desk.groups().at(0).startsWith("Undecided"));
        desk.panel.step(1);
        QVERIFY(desk.follow("record:0"));
        emit desk.panel.findChild<QFileDialog *>()->fileSelected(folder.path());
        QFile record(folder.filePath("failure-1.log"));
        QVERIFY(record.open(QIODevice::ReadOnly));
        QVERIFY(record.readAll().contains(desk.checking.report()->undecided.at(0).failure.reason.toUtf8()));
    }

    void aWarningIsAcceptedInTheFile()
    {
        const QString text = test::caseText("situational-conflict");
        Desk desk(text);
        QVERIFY(desk.settles());
        desk.panel.step(1);
        QVERIFY(desk.follow("accept:0"));
        auto *prompt = desk.panel.findChild<QDialog *>();
        prompt->accept();
        QCOMPARE(desk.draft.text(), text);
        prompt->findChild<QLineEdit *>()->setText("Courts \"decide\" <b>this</b>");
        prompt->accept();
        QVERIFY(desk.settles());
        QCOMPARE(check(desk.draft.text()).report->verdict(), Report::Verdict::Coherent);
        QCOMPARE(desk.groups().at(0), "Accepted warnings (1)");
        QVERIFY(desk.explanation().contains("Courts \"decide\" <b>this</b>"));
        QVERIFY(desk.follow("withdraw:0"));
        QCOMPARE(desk.draft.text(), text);
    }

    void warningsWithNoLabelCanBeAccepted()
    {
        QString text =
            "article 5 bis\naction A\nF(A & !A)\n\narticle 6.a\naction B requires that false\nO(A | !A)\n";
        for (int left = 3; left > 0; --left) {
            const Report report = check(text).report.value();
            const auto open = [](const Finding &finding) { return !finding.accepted; };
            QCOMPARE(std::count_if(report.findings.begin(), report.findings.end(), open), left);
            const Splice splice = acceptanceOf(
                report, *std::find_if(report.findings.begin(), report.findings.end(), open), "Known");
            text.insert(splice.span.begin, splice.text);
        }
        QCOMPARE(check(text).report.value().verdict(), Report::Verdict::Coherent);
    }

    void aRuleIsSwitchedOffAndOn()
    {
        Desk desk("action A\nban: F(A)\nfree: P(A)\n");
        QVERIFY(desk.settles());
        desk.panel.step(1);
        QVERIFY(desk.follow("switch:0"));
        QVERIFY(desk.settles());
        QVERIFY(desk.checking.report()->findings.empty());
        QCOMPARE(desk.verdict().detail, "Switched off for this check: the rule on line 2.");
        QVERIFY(
            desk.checking.toggleClauseAt(lineAround(desk.draft.text(), desk.draft.text().indexOf("ban"))));
        QVERIFY(desk.settles());
        QCOMPARE(count(desk.checking.report()->findings), 1);
    }

    void aClickOutlastsARedrawingOfItsPage()
    {
        Desk desk("action A\nban: F(A)\nfree: P(A)\n");
        QVERIFY(desk.settles());
        desk.panel.step(1);
        const QString page = desk.browser->toHtml();
        emit desk.browser->anchorClicked(QUrl("switch:0"));
        desk.panel.setPalette(QPalette(Qt::black));
        QVERIFY(desk.browser->toHtml() != page);
        QCoreApplication::sendPostedEvents();
        QVERIFY(desk.settles());
        QCOMPARE(desk.checking.report()->switchedOff, std::vector{0});
    }

    void aSwitchStaysWithItsClause()
    {
        Desk desk("actions A, B, C\nF(A)\nF(B)\n");
        const auto off = [&desk] {
            const Report &report = *desk.checking.report();
            const Regulation &regulation = *report.theory->regulation;
            return report.switchedOff.empty()
                       ? QString()
                       : regulation.source(regulation.clauses[report.switchedOff[0]].span);
        };
        const int place = count(QString("actions A, B, C\n"));
        QVERIFY(desk.checking.toggleClauseAt(lineAround(desk.draft.text(), place)));
        desk.draft.edit("Insert", {{{place, place}, "F(C)\n"}});
        QVERIFY(desk.settles());
        QCOMPARE(off(), "F(A)");
        desk.draft.edit("Delete", {{{place + 5, place + 10}, {}}});
        QVERIFY(desk.settles());
        QCOMPARE(off(), "");
    }

    void findingsWithOneCauseAreTogether()
    {
        Desk desk("actions A, B, C\nO(A)\nO(B)\nO(C)\n");
        QVERIFY(desk.settles());
        const QAbstractItemModel *model = desk.list->model();
        const QModelIndex cause = model->index(0, 0, model->index(0, 0));
        QCOMPARE(FindingsModel::entryAt(cause).kind, ListEntry::Kind::Cause);
        QCOMPARE(model->rowCount(cause), 3);
    }

    void findingsThatOneMendClearsAreOneRow()
    {
        Desk desk(contentsOf(FORMALEX_SOURCE_DIR "/tests/faults/cascade.fl"));
        QVERIFY(desk.settles());
        const QAbstractItemModel *model = desk.list->model();
        QCOMPARE(model->rowCount(model->index(0, 0)), 1);
        const QModelIndex cause = model->index(0, 0, model->index(0, 0));
        QCOMPARE(model->rowCount(cause), 24);
        QVERIFY(!desk.list->isExpanded(cause));
        desk.list->setCurrentIndex(cause);
        QTRY_VERIFY_WITH_TIMEOUT(desk.browser->toPlainText().contains("Ways to mend it"), patienceMs);
        QVERIFY(desk.follow("mend:0"));
        QVERIFY(desk.settles());
        QCOMPARE(desk.verdict().tone, Tone::Good);
    }

    void errorsInTheFlAreListedWithTheirFixes()
    {
        Desk desk("action Smoke\nF(Smok)\n");
        desk.draft.readNow();
        QCOMPARE(desk.verdict().headline, "Cannot be checked yet");
        desk.panel.step(1);
        QVERIFY(desk.follow("fix:0"));
        QVERIFY(desk.settles());
        QCOMPARE(desk.verdict().tone, Tone::Good);
    }
};

const Suite suite(__FILE__, runSuite<FindingsTest>);

} // namespace fl::test::findings_test

#include "findings_test.moc"
