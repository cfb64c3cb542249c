// Tests the review of a document as a lawyer drives it, from opening a Word file to the marked file and the
// PDF.

#include "app/workbench/main_window.h"
#include "app/workbench/notice_bar.h"
#include "app/workbench/word_export.h"
#include "model/import/importer.h"
#include "model/prose/citation.h"
#include "model/reading/coverage.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "tests/support/two_documents.h"
#include "views/builder/sentence_field.h"
#include "views/editor/editor.h"
#include "views/editor/pane.h"
#include "views/findings/findings_panel.h"
#include "views/report/comparison_dialog.h"
#include "views/report/report_dialog.h"
#include "views/review/precedence_dialog.h"
#include "views/review/sentence_panel.h"
#include "views/review/spreadsheet.h"
#include "views/review/tables_panel.h"

#include <QClipboard>
#include <QDockWidget>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>
#include <QTextBlock>

#include <poppler-qt6.h>

namespace fl::test::reviewing_test {

constexpr int patienceMs = 120000;

bool looksLikeFl(const QString &text)
{
    static const QRegularExpression fl(
        R"(\bFL\b|\b[OFP]\(|->|<>|\bart\d+_\d|\bunreviewed \w|accept assumption)");
    return text.contains(fl);
}

QString textOfPdf(const QString &path)
{
    const auto pdf = Poppler::Document::load(path);
    QString printed;
    for (int page = 0; page < pdf->numPages(); ++page)
        printed += pdf->page(page)->text({}).simplified();
    return printed;
}

class Desk : public MainWindow
{
public:
    Desk()
    {
        resize(1366, 768);
        show();
        activateWindow();
        if (!QTest::qWaitForWindowActive(this))
            qFatal("The window did not become active");
    }

    void run(const char *action) { findChild<QAction *>(action)->trigger(); }
    QTextBrowser *page() const { return findChild<QTextBrowser *>("explanation"); }
    SentencePanel *sentence() const { return findChild<SentencePanel *>(); }

    bool settles()
    {
        return QTest::qWaitFor(
            [this] { return checking().report() && !checking().isRunning() && !checking().isStale(); },
            patienceMs);
    }

    bool reviews(const QString &path)
    {
        files().open(path);
        return settles();
    }

    /// With the key for the next finding.
    bool picks(const QString &words)
    {
        for (int tried = 0; tried < 10; ++tried) {
            QTest::keyClick(this, Qt::Key_F8);
            if (page()->toPlainText().contains(words))
                return true;
        }
        return false;
    }

    /// Waits for the first link with these words, and follows it.
    static bool follows(QTextBrowser *browser, const QString &words)
    {
        if (!QTest::qWaitFor([&] { return !browser->document()->find(words).isNull(); }, patienceMs))
            return false;
        emit browser->anchorClicked(QUrl(browser->document()->find(words).charFormat().anchorHref()));
        QCoreApplication::processEvents();
        return true;
    }

    void putCaretIn(const QString &words)
    {
        const int offset =
            draft().text().indexOf(words, draft().text().indexOf("\narticle ")) + words.size() - 1;
        editor().select({offset, offset});
    }

    QStringList marked(Layer layer)
    {
        QStringList passages;
        for (const TextMark &mark : draft().annotations().marks(layer))
            passages += slice(draft().text(), mark.span).toString();
        return passages;
    }

    QString allInSight() const
    {
        QStringList shown;
        for (const QWidget *widget : findChildren<QWidget *>()) {
            if (widget->isVisible())
                shown << widget->property("text").toString() << widget->property("plainText").toString();
        }
        return shown.join(u'\n');
    }

    QStringList rowsOfTable(TextTable::Kind kind)
    {
        auto *tables = findChild<TablesPanel *>();
        run("unread");
        tables->showTable(kind);
        if (!QTest::qWaitFor([tables] { return !tables->isBusy(); }, patienceMs))
            return {};
        QTest::keyClick(tables->findChild<QTableView *>(), Qt::Key_C, Qt::ControlModifier);
        return QApplication::clipboard()->text().split(u'\n', Qt::SkipEmptyParts);
    }
};

class ReviewingTest : public QObject
{
    Q_OBJECT

    QString write(const QString &name, const QByteArray &bytes) const
    {
        QFile file(m_home->filePath(name));
        return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() ? file.fileName()
                                                                                    : QString();
    }

    const QString m_example = FORMALEX_SOURCE_DIR "/resources/examples/agreement.docx";
    std::optional<QTemporaryDir> m_home;

private slots:
    void init()
    {
        m_home.emplace();
        qputenv("XDG_DATA_HOME", m_home->path().toLocal8Bit());
        QCoreApplication::setOrganizationName("FormaLex test");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_home->path());
    }

    void aWordFileGoesThroughANoAndAMendToWordAndThePdf()
    {
        Desk window;
        QVERIFY(!looksLikeFl(window.allInSight()));
        QVERIFY(window.reviews(m_example));
        QVERIFY(!window.isWindowModified() && !window.draft().undoStack().canUndo());
        const int found = count(window.checking().report()->findings);
        const QString duty = "The Caterer shall remove that equipment from the Kitchen.";
        QVERIFY(window.marked(Layer::Passage).contains(duty));
        QVERIFY(window.marked(Layer::Passage).contains("fifteen (20) days"));

        QVERIFY(window.picks(duty));
        QVERIFY(window.findChild<QLabel *>("question")->text().contains("equipment"));
        QVERIFY(!looksLikeFl(window.allInSight()));
        QTest::keyClick(&window, Qt::Key_N, Qt::AltModifier);
        QTRY_VERIFY(window.isWindowModified());
        QVERIFY(!window.marked(Layer::Passage).contains(duty));
        QVERIFY(window.settles());
        QCOMPARE(count(window.checking().report()->findings), found - 1);

        QVERIFY(window.picks("not earlier than 45 days"));
        QVERIFY(window.page()
                    ->document()
                    ->find("shall return the deposit within 30 days")
                    .charFormat()
                    .background() != Qt::NoBrush);
        QTRY_VERIFY_WITH_TIMEOUT(window.page()->toPlainText().contains("How it comes about"), patienceMs);
        QVERIFY(Desk::follows(window.page(), "Change the text"));
        QVERIFY(window.settles());
        QVERIFY(window.draft().text().contains("shall return the deposit within 45 days"));
        QCOMPARE(count(window.checking().report()->findings), found - 2);
        QVERIFY2(!looksLikeFl(window.allInSight()), qPrintable(window.allInSight()));
        QVERIFY(!window.findChild<QDockWidget *>("automatonDock")->isVisible());
        QCOMPARE(window.size(), QSize(1366, 768));

        const QString marked = m_home->filePath("marked.docx");
        window.findChild<WordExport *>()->write(marked, findOriginal(window.draft().text(), {}));
        const auto *notices = window.findChild<NoticeBar *>();
        QTRY_VERIFY_WITH_TIMEOUT(notices->text(NoticeBar::Topic::File).contains("Tracked changes: 1."),
                                 patienceMs);
        QVERIFY(importFile(marked).source.contains("shall return the deposit within 45 days"));

        window.run("report");
        auto *dialog = window.findChild<ReportDialog *>();
        QTRY_VERIFY_WITH_TIMEOUT(!dialog->isBusy(), patienceMs);
        QCOMPARE(dialog->saveTo(m_home->filePath("report.pdf")), "");
        const QString printed = textOfPdf(m_home->filePath("report.pdf"));
        QVERIFY2(!looksLikeFl(printed) && !printed.contains(".fl") && !printed.contains("encod"),
                 qPrintable(printed));
        QVERIFY(printed.contains("To confirm") && printed.contains("This is a conflict if"));
        QVERIFY(printed.contains("may share the Guest List"));
        QVERIFY(!printed.contains("shall remove that equipment"));
    }

    void answersFollowEachOtherWithNoCheckBetween()
    {
        Desk window;
        QVERIFY(window.reviews(m_example));
        const QString before = window.draft().text();
        const QStringList passages = window.marked(Layer::Passage);
        const int found = count(window.checking().report()->findings);
        window.run("nextFinding");
        window.findChild<QPushButton *>("yes")->click();
        QVERIFY(!window.findChild<QPushButton *>("yes")->isVisible());
        window.run("nextFinding");
        window.findChild<QPushButton *>("no")->click();
        const QStringList afterOneNo = window.marked(Layer::Passage);
        QVERIFY(afterOneNo.size() < passages.size());
        window.findChild<QPushButton *>("no")->click();
        QVERIFY(window.marked(Layer::Passage).size() < afterOneNo.size());
        window.run("undo");
        QCOMPARE(window.marked(Layer::Passage), afterOneNo);
        window.run("redo");

        QVERIFY(window.settles());
        QCOMPARE(count(window.draft().regulation()->answers), 3);
        QCOMPARE(count(window.checking().report()->findings), found - 2);
        QCOMPARE(window.checking().report()->findings[0].safety, 1.0);
        window.draft().undoStack().setIndex(0);
        QCOMPARE(window.draft().text(), before);
        QVERIFY(window.settles());
        QCOMPARE(window.marked(Layer::Passage), passages);
    }

    void theKeyForTheNextFindingMeetsEachQuestionOnce()
    {
        Desk window;
        QVERIFY(window.reviews(m_example));
        auto *yes = window.findChild<QPushButton *>("yes");
        for (int left = count(window.checking().report()->findings); left > 0; --left) {
            window.run("nextFinding");
            QVERIFY(yes->isVisible());
            yes->click();
        }
        window.run("nextFinding");
        QVERIFY(window.page()->toPlainText().startsWith("Words and figures differ"));
    }

    void aReviewCanBeStoppedAndTakenUp()
    {
        Desk window;
        window.files().open(m_example);
        window.findChild<NoticeBar *>()->findChild<QPushButton *>()->click();
        window.files().open(write("torn.docx", QByteArray("PK\3\4\0\0word/document.xml", 23)));
        QTRY_VERIFY(window.findChild<NoticeBar *>()->text(NoticeBar::Topic::File).contains("torn.docx"));
        QVERIFY(!window.store().isOpen());

        connect(&window.files(), &FileCommands::reviewWanted, &window, [&window] { window.run("stop"); });
        window.run("wordExample");
        QTRY_VERIFY_WITH_TIMEOUT(window.store().isOpen() && window.draft().isRead(), patienceMs);
        QVERIFY(window.checking().wasStopped() && window.draft().regulation()->clauses.empty());
        window.run("check");
        QVERIFY(window.settles());
        QVERIFY(!window.draft().regulation()->clauses.empty());
    }

    void aSentenceShowsWhatBearsOnIt()
    {
        Desk window;
        QVERIFY(window.reviews(m_example));
        window.putCaretIn("shall not disclose the Guest");
        QTRY_VERIFY_WITH_TIMEOUT(window.sentence()->toPlainText().contains("may share the Guest List"),
                                 patienceMs);
        QVERIFY(window.sentence()->toPlainText().contains("means the names"));
        const int term = window.editor().selection().begin;
        QVERIFY(window.draft().annotations().markAt(Layer::Link, term)->note.contains("means the names"));

        window.putCaretIn("duties in Section 5");
        window.run("definition");
        QVERIFY(slice(window.draft().text(), window.editor().selection())
                    .startsWith(u"The Caterer shall not disclose"));

        QVERIFY(Desk::follows(window.sentence(), "Correct it"));
        auto *field = qobject_cast<SentenceField *>(QApplication::focusWidget());
        QVERIFY(field && field->toPlainText().contains("must not disclose"));
        field->setPlainText("The Caterer must not sell the Guest List.");
        QTest::keyClick(field, Qt::Key_Return);
        QVERIFY(window.settles());
        QVERIFY(!window.marked(Layer::Passage).join(u' ').contains("may share"));
    }

    void aReadingOfALongDraftIsCorrectedInTheBackground()
    {
        Desk window;
        QVERIFY(window.reviews(write("long.fl", "article 1\n> No pets.\n> " +
                                                    QByteArray("Whereas so. ").repeated(3000) +
                                                    "\narticle 2\n> No noise.\n")));
        const int end = count(window.draft().text());
        window.editor().editSentence({end, end});
        auto *field = qobject_cast<SentenceField *>(QApplication::focusWidget());
        field->setPlainText("The tenant must not make noise.");
        QTest::keyClick(field, Qt::Key_Return);
        QVERIFY(!window.isWindowModified());
        QTRY_COMPARE_WITH_TIMEOUT(count(window.draft().regulation()->clauses), 1, patienceMs);
        QCOMPARE(window.draft().regulation()->clauses[0].heading, 1);
    }

    void aLongDraftIsSavedWithAllThatWasTyped()
    {
        Desk window;
        const QString path =
            write("long.fl", "article 1\n> No pets.\n> " + QByteArray("Whereas so. ").repeated(3000) +
                                 "\narticle 2\n> No noise.\n");
        QVERIFY(window.reviews(path));
        const auto type = [&window](const QString &sentence) {
            const int end = count(window.draft().text());
            window.editor().editSentence({end, end});
            qobject_cast<SentenceField *>(QApplication::focusWidget())->setPlainText(sentence);
        };
        type("The tenant must not make noise.");
        window.run("save");
        QVERIFY(!contentsOf(path).contains("make noise"));
        QTRY_VERIFY_WITH_TIMEOUT(contentsOf(path).contains("make noise"), patienceMs);

        // As when the window is closed, this cannot wait.
        type("The tenant must not keep bees.");
        QVERIFY(window.files().save());
        QVERIFY(contentsOf(path).contains("keep bees"));
    }

    void twoSentencesAreSaidToBeAboutOneAct()
    {
        Desk window;
        QVERIFY(window.reviews(write("club.txt", "Article 1. The Member shall not lend the locker key.\n\n"
                                                 "Article 2. The Member shall pay the fee.\n\n"
                                                 "Article 3. The Member may give guests access.\n")));
        QVERIFY(window.checking().report()->findings.empty());
        const QString before = window.draft().text();
        window.putCaretIn("shall not lend");
        QVERIFY(Desk::follows(window.sentence(), "Another sentence is about the same act"));
        window.putCaretIn("may give");
        QVERIFY(Desk::follows(window.sentence(), "This is about the same act"));
        QVERIFY(window.settles());
        const Report &report = *window.checking().report();
        QCOMPARE(count(report.findings), 1);
        QCOMPARE(cite(*report.theory->regulation, report.findings[0].clauses), "articles 1 and 3");
        QCOMPARE(report.findings[0].safety, 1.0);
        QVERIFY(report.theory->regulation->rewordings.empty());
        window.run("undo");
        QCOMPARE(window.draft().text(), before);
    }

    void newWordingIsReadOnRequest()
    {
        Desk window;
        QVERIFY(window.reviews(m_example));
        const int found = count(window.checking().report()->findings);
        window.putCaretIn("The Caterer may s");
        QTest::keyClicks(window.editor().currentPane(), "not ");
        auto *notices = window.findChild<NoticeBar *>();
        QTRY_VERIFY(notices->text(NoticeBar::Topic::Wording).contains("Section 7"));
        notices->findChildren<QPushButton *>().constLast()->click();
        QVERIFY(window.settles());
        QCOMPARE(count(window.checking().report()->findings), found - 1);
        QCOMPARE(notices->text(NoticeBar::Topic::Wording), "");
    }

    void newWordingIsStillUnreadWhenTheDraftIsOpenedAgain()
    {
        Desk window;
        QVERIFY(window.reviews(m_example));
        window.putCaretIn("The Caterer may s");
        QTest::keyClicks(window.editor().currentPane(), "not ");
        QVERIFY(window.files().saveAs(m_home->filePath("kept.fl")) && window.files().close());
        QVERIFY(window.reviews(m_home->filePath("kept.fl")));
        QVERIFY(window.findChild<NoticeBar *>()->text(NoticeBar::Topic::Wording).contains("Section 7"));
        window.findChild<NoticeBar *>()->findChildren<QPushButton *>().constLast()->click();
        QVERIFY(window.settles());
        QVERIFY(window.draft().regulation()->rewordings.empty());
    }

    void severalDocumentsAreReviewedTogether()
    {
        Desk window;
        const QString master = write("master.txt", masterAgreement.join("\n\n").toUtf8());
        const QString order = write("order.txt", orderForm.join("\n\n").toUtf8());
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(master), QUrl::fromLocalFile(order)});
        QDragEnterEvent enter({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QVERIFY(QApplication::sendEvent(&window, &enter) && QApplication::sendEvent(&window, &drop));
        QVERIFY(window.settles());
        QCOMPARE(count(window.checking().report()->findings), 2);
        QStringList outline;
        for (int at = 0; at < window.draft().sections().size(); ++at)
            outline += window.draft().sections()[at].name();
        QVERIFY(outline.contains("Section 1") && outline.contains("Clause 1"));

        window.run("precedence");
        auto *dialog = window.findChild<PrecedenceDialog *>();
        dialog->findChild<QPushButton *>("down")->click();
        dialog->accept();
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
        QVERIFY(window.settles());
        QVERIFY(window.checking().report()->findings.empty());
        QVERIFY(window.picks("Section 3 of “Master Services Agreement” conflicts with Clause 2"));
        QVERIFY2(!looksLikeFl(window.allInSight()), qPrintable(window.allInSight()));

        const QString marked = m_home->filePath("marked.docx");
        window.findChild<WordExport *>()->write(marked, order, 1);
        QTRY_VERIFY_WITH_TIMEOUT(window.findChild<NoticeBar *>()
                                     ->text(NoticeBar::Topic::File)
                                     .contains("Comments: 2. Tracked changes: 0."),
                                 patienceMs);
        QVERIFY(importFile(marked).source.contains("45 days") &&
                !importFile(marked).source.contains("subcontract"));
    }

    void aDocumentIsAddedAsOneStep()
    {
        Desk window;
        QVERIFY(window.reviews(write("master.txt", masterAgreement.join("\n\n").toUtf8())));
        const QString before = window.draft().text();
        QVERIFY(!window.findChild<QAction *>("precedence")->isEnabled());
        window.files().add({write("order.txt", orderForm.join("\n\n").toUtf8())});
        QTRY_VERIFY_WITH_TIMEOUT(window.draft().text() != before, patienceMs);
        QVERIFY(window.settles());
        QCOMPARE(count(window.checking().report()->findings), 2);
        window.draft().undoStack().setIndex(0);
        QCOMPARE(window.draft().text(), before);
    }

    void aDocumentIsComparedWithAnEarlierVersion()
    {
        Desk window;
        const QByteArray text = masterAgreement.join("\n\n").toUtf8();
        QVERIFY(window.reviews(
            write("new.txt", QByteArray(text).replace("30 days", "10 days").replace("17:00", "18:00"))));
        window.compareWith(write("old.txt", text));
        QTRY_VERIFY_WITH_TIMEOUT(window.findChild<ComparisonDialog *>() &&
                                     !window.findChild<ComparisonDialog *>()->isBusy(),
                                 patienceMs);
        QCOMPARE(window.findChild<ComparisonDialog *>()->saveTo(m_home->filePath("changes.pdf")), "");
        const QString printed = textOfPdf(m_home->filePath("changes.pdf"));
        QVERIFY2(printed.contains("stricter in 1 rule") && printed.contains("9:00 to 18:00") &&
                     !looksLikeFl(printed),
                 qPrintable(printed));
    }

    void theWordingOfAMendNeedsNoReading()
    {
        Desk window;
        QVERIFY(window.reviews(m_example));
        QVERIFY(window.picks("may share the Guest List"));
        QVERIFY(Desk::follows(window.page(), "Change the text"));
        QVERIFY(window.settles());
        QVERIFY(window.draft().text().contains("Notwithstanding Section 5"));
        QCOMPARE(window.findChild<NoticeBar *>()->text(NoticeBar::Topic::Wording), "");
    }

    void theTablesAreSortedAndCopied()
    {
        Desk window;
        QVERIFY(window.reviews(m_example));
        QVERIFY(
            window.rowsOfTable(TextTable::Kind::Terms).join(u'\n').contains("Section 1\tGuest List\t2\t"));
        QVERIFY(window.rowsOfTable(TextTable::Kind::Norms)
                    .join(u'\n')
                    .contains("Section 5\tThe Caterer\tmust not\tdisclose"));
        const Coverage &coverage = coverageOf(*window.draft().regulation());
        QCOMPARE(count(window.rowsOfTable(TextTable::Kind::Unread).filter("The whole sentence")),
                 coverage.norms - coverage.read);
        QVERIFY(window.rowsOfTable(TextTable::Kind::Figures)
                    .at(1)
                    .startsWith("Section 3\tthirty (30) days\t30\tdays"));
        window.findChild<QTableView *>()->sortByColumn(2, Qt::DescendingOrder);
        QVERIFY(window.rowsOfTable(TextTable::Kind::Figures).at(1).startsWith("Section 4\t'$2,000\t2000\t$"));
    }

    void theTableOfDutiesFollowsACorrection()
    {
        Desk window;
        QVERIFY(
            window.reviews(write("rules.txt", "Article 1.\nThe Tenant shall paint the door and may sublet "
                                              "the flat.\n\nArticle 2.\nThe flat is small.\n")));
        const int at = window.draft().text().indexOf("P(Sublet");
        window.editor().editSentence(lineAround(window.draft().text(), at));
        auto *field = qobject_cast<SentenceField *>(QApplication::focusWidget());
        field->setPlainText("The Tenant must not sublet the flat.");
        QTest::keyClick(field, Qt::Key_Return);
        QVERIFY(window.settles());
        QCOMPARE(window.rowsOfTable(TextTable::Kind::Norms).mid(1),
                 QStringList({"Article 1\tThe Tenant\tmust\tpaint the door\t",
                              "Article 1\tThe Tenant\tmust not\tsublet the flat\t"}));
    }

    void textStaysTextInASpreadsheet()
    {
        const auto data =
            forSpreadsheet({{"A"}, {{{{"=SUM(A1)"}, {"1/2"}, {"<b>a\tb</b>"}, {"-5", -5, true}}}}});
        QCOMPARE(data->text(), "A\n'=SUM(A1)\t'1/2\t<b>a b</b>\t-5\n");
        QVERIFY(data->html().contains(R"(sdnum="1033;0;@">=SUM(A1)</td>)") &&
                data->html().contains("&lt;b&gt;"));
        QVERIFY(data->html().contains("<td>-5</td>"));
    }
};

const Suite suite(__FILE__, runSuite<ReviewingTest>);

} // namespace fl::test::reviewing_test

#include "reviewing_test.moc"
