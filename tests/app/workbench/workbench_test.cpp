// Tests the whole window as a user drives it: drafting, checking, saving, recovery,
// preferences and the manual.

#include "app/workbench/about_dialog.h"
#include "app/workbench/help_window.h"
#include "app/workbench/main_window.h"
#include "app/workbench/notice_bar.h"
#include "app/workbench/preferences.h"
#include "checker/results/verdict.h"
#include "model/prose/citation.h"
#include "tests/runner/suite.h"
#include "tests/support/fixtures.h"
#include "views/builder/sentence_dialog.h"
#include "views/builder/sentence_field.h"
#include "views/common/colours.h"
#include "views/common/icons.h"
#include "views/editor/editor.h"
#include "views/editor/pane.h"
#include "views/editor/sentence_list.h"
#include "views/findings/findings_panel.h"
#include "views/findings/verdict_banner.h"
#include "views/import/outline_dialog.h"
#include "views/report/comparison_dialog.h"
#include "views/report/report_dialog.h"
#include "views/timeline/timeline_panel.h"

#include <QComboBox>
#include <QDir>
#include <QDockWidget>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollBar>
#include <QSettings>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTextBrowser>

#include <QClipboard>
#include <QFileDialog>
#include <QLabel>
#include <QTreeWidget>
#include <cmath>

namespace fl::test::workbench_test {

using Topic = NoticeBar::Topic;

constexpr int patienceMs = 120000;

QByteArray bytesOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

double contrast(const QColor &a, const QColor &b)
{
    const auto luminance = [](const QColor &c) {
        const auto linear = [](double v) {
            return v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(c.redF()) + 0.7152 * linear(c.greenF()) + 0.0722 * linear(c.blueF()) + 0.05;
    };
    return std::max(luminance(a) / luminance(b), luminance(b) / luminance(a));
}

class Window : public MainWindow
{
public:
    Window()
    {
        resize(1366, 768);
        show();
        activate();
    }

    void activate()
    {
        activateWindow();
        if (!QTest::qWaitForWindowActive(this))
            qFatal("The window did not become active");
    }

    void run(const char *action) { findChild<QAction *>(action)->trigger(); }
    QString notice(Topic topic) const { return findChild<NoticeBar *>()->text(topic); }
    Tone tone() const { return findChild<VerdictBanner *>()->verdict().tone; }

    void answer(const QString &label)
    {
        for (QPushButton *button : findChild<NoticeBar *>()->findChildren<QPushButton *>()) {
            if (!button->parentWidget()->isHidden() && button->text().remove('&') == label)
                return button->click();
        }
        QFAIL(qPrintable("No button says " + label));
    }

    void typeAfter(const QString &place, const QString &keys)
    {
        const int offset = draft().text().indexOf(place) + place.size();
        editor().select({offset, offset});
        QTest::keyClicks(editor().currentPane(), keys);
    }

    bool settles()
    {
        return QTest::qWaitFor(
            [this] { return checking().report() && !checking().isRunning() && !checking().isStale(); },
            patienceMs);
    }

    /// Picks a shape, and types over its blanks.
    void insertClause(const QString &after, const QString &shape, const QStringList &blanks)
    {
        typeAfter(after, {});
        QTest::keyClick(editor().currentPane(), Qt::Key_I, Qt::ControlModifier);
        auto *dialog = findChild<SentenceDialog *>();
        auto *shapes = dialog->findChild<QListWidget *>();
        shapes->setCurrentItem(shapes->findItems(shape, Qt::MatchExactly).at(0));
        auto *field = dialog->findChild<SentenceField *>();
        for (const QString &blank : blanks) {
            field->insertPlainText(blank);
            QTest::keyClick(field, Qt::Key_Tab);
        }
        QTest::keyClick(field, Qt::Key_Return);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        activate();
    }

    /// The field of an article whose sentence starts so, or with no words the one for a new sentence.
    SentenceField *field(const QString &article, const QString &opening = {})
    {
        const int offset = draft().text().indexOf("article " + article + ' ');
        editor().select({offset, offset});
        for (SentenceField *each : editor().currentPane()->parentWidget()->findChildren<SentenceField *>()) {
            if (each->isVisible() && (opening.isEmpty() ? each->objectName() == "newSentence"
                                                        : each->toPlainText().startsWith(opening)))
                return each;
        }
        qFatal("No sentence starts with %s", qPrintable(opening));
    }

    void retype(SentenceField *field, const QString &sentence)
    {
        field->setFocus();
        field->selectAll();
        QTest::keyClick(field, Qt::Key_Delete);
        QTest::keyClicks(field, sentence);
        QTest::keyClick(field, Qt::Key_Return);
        activate();
    }

    QStringList defects()
    {
        QStringList articles;
        const Report &report = *checking().report();
        for (const Finding &finding : report.findings)
            articles += cite(*report.theory->regulation, finding.clauses);
        articles.sort();
        return articles;
    }

    /// Returns the headings that it showed.
    QStringList approveOutline()
    {
        if (!QTest::qWaitFor([this] { return findChild<OutlineDialog *>() != nullptr; }, patienceMs))
            return {};
        auto *dialog = findChild<OutlineDialog *>();
        QStringList headings;
        for (QTreeWidgetItemIterator row(dialog->findChild<QTreeWidget *>()); *row; ++row)
            headings += (*row)->text(0);
        QTest::keyClick(dialog, Qt::Key_Return);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        activate();
        return headings;
    }

    void answerNextQuestion(QMessageBox::StandardButton button)
    {
        QTimer::singleShot(0, this, [this, button] { findChild<QMessageBox *>()->button(button)->click(); });
    }
};

class WorkbenchTest : public QObject
{
    Q_OBJECT

    QString write(const QString &name, const QByteArray &bytes) const
    {
        const QString path = m_home->filePath("Año 2026/" + name);
        QFile file(path);
        return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() ? path : QString();
    }

    std::optional<QTemporaryDir> m_home;

private slots:
    void init()
    {
        m_home.emplace();
        QVERIFY(QDir(m_home->path()).mkdir("Año 2026"));
        qputenv("XDG_DATA_HOME", m_home->path().toLocal8Bit());
        QCoreApplication::setOrganizationName("FormaLex test");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_home->path());
    }

    void theTenancyByLawIsMendedWithoutTypingFl()
    {
        Window window;
        QApplication::clipboard()->setText(
            test::contentsOf(FORMALEX_SOURCE_DIR "/tests/model/reading/bylaws/tenancy.txt"));
        window.run("importClipboard");
        QVERIFY(!window.store().isOpen());
        QVERIFY(window.approveOutline().contains("Article 10"));
        window.run("sentences");
        QVERIFY(window.settles());
        QCOMPARE(window.defects(), QStringList({"Article 2 (sentence 2) and Article 10", "Articles 3 and 4",
                                                "Articles 7 and 8"}));

        window.retype(window.field("4"), "This prevails over article 3.");
        window.retype(window.field("7", "When “the return"),
                      "Upon the return of the keys, the landlord must return the deposit within 60 days.");
        window.retype(window.field("10", "The Tenant must not"), "The tenant must not pay any other charge.");
        QVERIFY(window.settles());
        QCOMPARE(window.defects(), QStringList());
        QVERIFY(window.tone() != Tone::Good);

        window.run("acceptAll");
        QVERIFY(window.settles());
        const auto verdict = [&window] { return verdictOf(*window.checking().report()); };
        // The by-law never says what the Premises are.
        QCOMPARE(verdict().remarks, 1);
        const int offset = window.draft().text().indexOf("and \"Tenancy\" means");
        window.draft().edit("Define", {{{offset, offset}, "\"Premises\" means the dwelling; "}});
        QVERIFY(window.settles());
        QVERIFY(verdict().isSettled());
        // Conditions that are only quoted may hide a conflict.
        QVERIFY(verdict().quoting > 0 && window.tone() != Tone::Good);
        for (const Pane *pane : window.findChildren<Pane *>())
            QVERIFY(pane->side() == Side::Legal || !pane->isVisible());
    }

    void aSentenceThatIsNotUnderstoodIsKept()
    {
        Window window;
        window.files().open(write("law.fl", "article 1 \"Pets\"\n> No pets.\naction Bark\nF(Bark)\n"));
        window.draft().readNow();
        SentenceField *field = window.field("1");
        window.retype(field, "Pets, no.");
        QVERIFY(!window.isWindowModified());
        QVERIFY(field->parentWidget()->findChild<QLabel *>()->text().contains("“must not”"));
        QVERIFY(window.files().save());
        QVERIFY(bytesOf(window.store().path()).endsWith("pending \"Pets, no.\"\n"));
        QVERIFY(window.settles());
        QVERIFY(window.tone() != Tone::Good);

        // It is the first to name a party, so the clause before it is converted, in the same step.
        const QString before = window.draft().text();
        window.retype(window.field("1", "Pets"), "The tenant must not keep pets.");
        QVERIFY(window.draft().text().contains("roles tenant") && !window.draft().text().contains("pending"));
        QVERIFY(window.settles());
        QCOMPARE(window.tone(), Tone::Good);
        window.run("undo");
        QCOMPARE(window.draft().text(), before);
    }

    void aLawyersDay()
    {
        const QString saved = m_home->filePath("Año 2026/Ley nº 1.fl");
        QString text;
        {
            Window window;
            window.files().import(write("parks.txt",
                                        "Park rules\n\nArticle 1. No one may camp in the park.\n\n"
                                        "Article 2. Scouts may camp in the park.\n"));
            QCOMPARE(window.approveOutline(), QStringList({"Title", "Article 1", "Article 2"}));
            QVERIFY(window.isWindowModified());
            window.run("sideBySide");
            window.insertClause("No one may", "A prohibition", {"A person", "camp", "the summer"});
            QCOMPARE(window.draft().annotations().marks(Layer::Reading).back().note,
                     "A person must not camp during the summer.");
            window.insertClause("Scouts may", "A permission",
                                {"A person", "camp", "the summer is in effect"});
            QVERIFY(window.settles());
            QCOMPARE(window.checking().report()->findings.at(0).kind, FindingKind::ImpossiblePermission);
            window.run("nextFinding");
            QCOMPARE(count(window.draft().annotations().marks(Layer::Guilty)), 2);

            const QString defective = window.draft().text();
            window.typeAfter("F(", "!occurred GetPermit & ");
            window.run("quickFix");
            QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
            QVERIFY(window.checking().isStale());
            QVERIFY(window.settles());
            QCOMPARE(window.tone(), Tone::Good);
            QVERIFY(window.draft().annotations().marks(Layer::Guilty).empty());

            while (window.draft().text().size() > defective.size())
                window.run("undo");
            QVERIFY(window.settles());
            QCOMPARE(window.tone(), Tone::Error);
            QCOMPARE(window.draft().text(), defective);
            QVERIFY(window.files().saveAs(saved));
            QVERIFY(!window.isWindowModified());
            text = window.draft().text();
            QVERIFY(window.close());
        }
        Window window;
        auto *recent = window.findChild<QListWidget *>("recent");
        QTest::mouseClick(recent->viewport(), Qt::LeftButton, {},
                          recent->visualItemRect(recent->item(0)).center());
        QCOMPARE(window.store().path(), saved);
        QCOMPARE(window.draft().text(), text);
        QVERIFY(window.settles());
        QCOMPARE(count(window.checking().report()->findings), 1);
    }

    void anExampleOpensAsAnUnsavedCopy()
    {
        Window window;
        auto *list = window.findChild<QListWidget *>("examples");
        QCOMPARE(list->count(), count(QDir(FORMALEX_SOURCE_DIR "/resources/examples").entryList({"*.fl"})));
        emit list->itemActivated(list->findItems("Rules of the university", Qt::MatchExactly).at(0));
        QVERIFY(window.store().path().isEmpty());
        QVERIFY(window.settles());
        QCOMPARE(count(window.checking().report()->findings), 3);
    }

    void aFindingShowsItsTimelineAndTheReportWaitsForTheCheck()
    {
        Preferences{.checkAutomatically = false}.save();
        Window window;
        window.files().open(FORMALEX_SOURCE_DIR "/resources/examples/university.fl");
        window.run("report");
        QTRY_VERIFY_WITH_TIMEOUT(window.findChild<ReportDialog *>(), patienceMs);
        window.findChild<ReportDialog *>()->reject();
        window.run("nextFinding");
        QVERIFY(window.findChild<TimelinePanel *>()->isVisible());
        QTRY_VERIFY_WITH_TIMEOUT(!window.draft().annotations().marks(Layer::Lit).empty(), patienceMs);
        QCOMPARE(window.size(), QSize(1366, 768));
        QVERIFY(window.close());
    }

    void aMendIsOneClickAndOneUndo()
    {
        const QString text = "actions Leave, Refund\narticle 7\n> Within 30 days.\nO(Leave -> within 30 days "
                             "Refund)\narticle 8\nO(Leave -> for 45 days !Refund)\n";
        Window window;
        window.files().open(write("law.fl", text.toUtf8()));
        auto *page = window.findChild<QTextBrowser *>("explanation");
        for (const auto &[link, legalText] :
             {std::pair("mend:0", "> Within 30 days."), std::pair("reword:0", "> Within 45 days.")}) {
            QTRY_VERIFY_WITH_TIMEOUT(window.settles() && window.checking().report()->findings.size() == 1,
                                     patienceMs);
            window.findChild<FindingsPanel *>()->pickFinding(0);
            QTRY_VERIFY_WITH_TIMEOUT(page->toPlainText().contains("Allow at least 45 days"), patienceMs);
            emit page->anchorClicked(QUrl(link));
            QTRY_VERIFY(window.draft().text().contains("within 45 days Refund"));
            QVERIFY(window.draft().text().contains(legalText));
            QVERIFY(window.settles());
            QCOMPARE(window.tone(), Tone::Good);
            window.draft().undoStack().undo();
            QCOMPARE(window.draft().text(), text);
        }
    }

    void aFindingWithNoTimelineSaysSoAndLeavesTheRoomToTheText()
    {
        Window window;
        window.files().open(write("law.fl", "actions A, B\nO(A -> A)\nF(B)\nP(B)\n"));
        QVERIFY(window.settles());
        auto *timeline = window.findChild<TimelinePanel *>();
        window.findChild<FindingsPanel *>()->pickFinding(1);
        QTRY_VERIFY_WITH_TIMEOUT(!timeline->isBusy(), patienceMs);
        QTRY_VERIFY(timeline->height() > window.height() / 5);
        const int full = timeline->height();
        QVERIFY(full < window.height() * 2 / 5);
        window.findChild<FindingsPanel *>()->pickFinding(0);
        QVERIFY(timeline->findChild<QLabel *>("message")->text().contains("no timeline"));
        QTRY_VERIFY(timeline->height() < full / 2);
        window.findChild<FindingsPanel *>()->pickFinding(1);
        QTRY_COMPARE(timeline->height(), full);
    }

    void preferencesLeaveTheResultsCurrent()
    {
        Window window;
        window.files().open(write("law.fl", "action A\nF(A)\n"));
        QVERIFY(window.settles());
        window.run("preferences");
        window.findChild<QDialog *>()->accept();
        QVERIFY(!window.checking().isStale());
        QCOMPARE(window.tone(), Tone::Good);
    }

    void aComparisonIsPreviewedAndItsPdfIsOffered()
    {
        Window window;
        window.files().open(write("new.fl", "action A\nF(A)\n"));
        window.compareWith(write("broken.fl", "\nF(B)\n"));
        QTRY_VERIFY(window.notice(Topic::File).contains("line 2"));
        window.compareWith(write("old.fl", "action A\n"));
        QTRY_VERIFY(window.findChild<ComparisonDialog *>());
        auto *dialog = window.findChild<ComparisonDialog *>();
        QTRY_VERIFY_WITH_TIMEOUT(!dialog->isBusy(), patienceMs);
        QCOMPARE(dialog->saveTo(m_home->filePath("changes.pdf")), QString());
        QVERIFY(bytesOf(m_home->filePath("changes.pdf")).startsWith("%PDF"));
        QVERIFY(window.notice(Topic::File).contains("changes.pdf"));
        QVERIFY(std::ranges::count(window.findChild<NoticeBar *>()->findChildren<QPushButton *>(), "&Open It",
                                   &QPushButton::text) == 1);
    }

    void aboutShowsTheNotices()
    {
        Window window;
        window.findChild<QAction *>("about")->trigger();
        const auto *about = window.findChild<AboutDialog *>();
        auto *list = about->findChild<QListWidget *>();
        list->setCurrentItem(list->findItems("graphviz", Qt::MatchExactly).value(0));
        QVERIFY(about->findChild<QPlainTextEdit *>()->toPlainText().contains("Eclipse Public License"));
    }

    void savingChangesNoOtherByte_data()
    {
        const QString text =
            "article 1 “Año”\r\n> 5\u00a0% – <b>due</b>  \r\naction\u00a0A\nF(A) ((\r\n\r\n>end";
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        const auto row = [&](const char *name, const std::function<QByteArray(QString)> &encode) {
            QTest::newRow(name) << encode(text) << encode(QString(text).replace("due", "dues"));
        };
        row("UTF-8", [](const QString &t) { return t.toUtf8(); });
        row("byte-order mark", [](const QString &t) { return "\xef\xbb\xbf" + t.toUtf8(); });
        row("UTF-16", [](const QString &t) -> QByteArray {
            return QStringEncoder(QStringEncoder::Utf16LE)(u'\xfeff' + t);
        });
        row("Windows-1252", [](QString t) {
            return t.replace(u'“', u'\x93').replace(u'”', u'\x94').replace(u'–', u'\x96').toLatin1();
        });
    }

    void savingChangesNoOtherByte()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        const QString path = write("law.fl", before);
        Window window;
        window.files().open(path);
        QCOMPARE(window.draft().sections()[0].title, "Año");
        QVERIFY(hasErrors(window.draft().readNow()->diagnostics));
        window.run("source");
        window.run("sideBySide");
        QVERIFY(window.files().save());
        QCOMPARE(bytesOf(path), before);
        window.typeAfter("due", "s");
        QTest::keyClick(window.editor().currentPane(), Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(bytesOf(path), after);
    }

    void wordsQuotesAndDashesAreFl()
    {
        Window window;
        window.files().open(
            write("law.fl", "article 1 “Term”\n> “As typed”\ninterval\u00a0term delimited by actions A–B\n"));
        QVERIFY(window.draft().readNow()->diagnostics.empty());
        window.typeAfter("As typed", {});
        QCOMPARE(window.editor().currentPane()->document()->toRawText(), "“As typed”");
    }

    void aChangeMadeOutsideIsNeverOverwritten()
    {
        const QString path = write("law.fl", "article 1\n> One.\n");
        Window window;
        window.files().open(path);
        write("law.fl", "article 1\n> Two.\n");
        QTRY_COMPARE(window.draft().text(), "article 1\n> Two.\n");
        QVERIFY(!window.isWindowModified());

        window.typeAfter("Two.", " Mine.");
        write("law.fl", "article 1\n> Three.\n");
        QVERIFY(!window.files().save());
        QCOMPARE(bytesOf(path), "article 1\n> Three.\n");
        window.answer("Load Its Version");
        QVERIFY(window.draft().text().contains("Three."));
        window.run("undo");
        QVERIFY(window.draft().text().contains("Mine."));
    }

    void aFailedSaveKeepsTheWork()
    {
        Window window;
        window.run("new");
        window.typeAfter("article 1", "Precious.");
        QVERIFY(!window.files().saveAs(m_home->filePath("no such folder/law.fl")));
        QVERIFY(window.notice(Topic::File).contains("was not saved"));
        QVERIFY(window.isWindowModified());
        window.answerNextQuestion(QMessageBox::Cancel);
        QVERIFY(!window.close());
        QVERIFY(window.draft().text().contains("> Precious."));
        window.answerNextQuestion(QMessageBox::Discard);
        QVERIFY(window.close());
        QVERIFY(Recovery().abandoned().empty());
    }

    void unsavedWorkIsOfferedBack()
    {
        const QString path = write("law.fl", "article 1\n> One.\n");
        {
            Window crashed;
            crashed.files().open(path);
            crashed.typeAfter("One.", " More.");
            QTRY_VERIFY_WITH_TIMEOUT(!QDir(Recovery::defaultFolder()).entryList(QDir::Files).isEmpty(),
                                     patienceMs);
        }
        Window window;
        window.files().offerRecovery();
        QVERIFY(window.notice(Topic::Recovery).contains("law.fl"));
        window.answer("Restore");
        QCOMPARE(window.draft().text(), "article 1\n> One. More.\n");
        QCOMPARE(window.store().path(), path);
        QVERIFY(window.isWindowModified());
    }

    void aRestoredDraftNeverOverwritesAChangeMadeOutside()
    {
        const QString path = write("law.fl", "article 1\n> One.\n");
        {
            Window crashed;
            crashed.files().open(path);
            crashed.typeAfter("One.", " Mine.");
            write("law.fl", "article 1\n> Theirs.\n");
            QVERIFY(crashed.store().keepCopy());
        }
        Window window;
        window.files().offerRecovery();
        window.answer("Restore");
        QVERIFY(window.notice(Topic::Outside).contains("Another program"));
        QVERIFY(!window.files().save());
        QCOMPARE(bytesOf(path), "article 1\n> Theirs.\n");
    }

    void aNameWithADotGetsItsEnding()
    {
        Window window;
        window.run("new");
        QTimer::singleShot(0, &window, [&] {
            auto *dialog = window.findChild<QFileDialog *>();
            dialog->findChild<QLineEdit *>("fileNameEdit")->setText(m_home->filePath("Parking v1.2"));
            static_cast<QDialog *>(dialog)->accept();
        });
        QVERIFY(window.files().chooseToSave());
        QCOMPARE(window.store().path(), m_home->filePath("Parking v1.2.fl"));
    }

    void openingAnotherWordProcessorsFileReviewsIt()
    {
        for (const QString name : {"opendocument.odt", "rich-text.rtf"}) {
            Window window;
            window.files().open(FORMALEX_SOURCE_DIR "/tests/model/import/faults/" + name);
            QVERIFY(window.settles());
            QVERIFY(window.draft().text().contains("\narticle 2"));
            QCOMPARE(window.store().path(), "");
        }
    }

    void newWordingKeepsTheVerdictFromGreenUntilItIsReviewed()
    {
        const QString draft = "article 1\n> Nobody may park in the yard.\naction Park\nF(Park)\n";
        Window window;
        window.files().open(write("law.fl", draft.toUtf8()));
        window.files().updateText(write("new.txt", "Article 1. Nobody may park in the big yard."));
        QCOMPARE(window.draft().text(), draft);
        QCOMPARE(window.approveOutline(), QStringList("Article 1"));
        QVERIFY(window.settles());
        QVERIFY(window.tone() != Tone::Good);
        QVERIFY(window.draft()
                    .annotations()
                    .marks(Layer::Reading)
                    .at(0)
                    .note.contains("now reads “in the big yard.”"));
        window.typeAfter("big", {});
        window.run("markReviewed");
        QVERIFY(window.settles());
        QCOMPARE(window.tone(), Tone::Good);
        window.run("undo");
        window.run("undo");
        QCOMPARE(window.draft().text(), draft);
    }

    void aPdfIsNamedForWhatItIs()
    {
        Window window;
        window.files().open(write("law.fl", "%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"));
        QTRY_VERIFY(window.notice(Topic::File).contains("PDF"));
        QVERIFY(!window.store().isOpen());
    }

    void docksRememberTheirPlaces()
    {
        for (const Qt::DockWidgetArea expected : {Qt::RightDockWidgetArea, Qt::LeftDockWidgetArea}) {
            Window window;
            auto *dock = window.findChild<QDockWidget *>("findingsDock");
            QVERIFY(dock->isHidden());
            window.run("new");
            QVERIFY(dock->isVisible());
            QCOMPARE(window.dockWidgetArea(dock), expected);
            window.addDockWidget(Qt::LeftDockWidgetArea, dock);
            QVERIFY(window.close());
        }
    }

    void preferencesAreKeptAndBothThemesAreReadable()
    {
        Window window;
        for (const Theme theme : {Theme::Dark, Theme::Light}) {
            window.run("preferences");
            auto *dialog = window.findChild<QDialog *>();
            dialog->findChild<QComboBox *>("theme")->setCurrentIndex(static_cast<int>(theme));
            dialog->findChild<QComboBox *>("language")->setCurrentText("Español");
            dialog->accept();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            QCOMPARE(QSettings().value("language"), "es");
            const QPalette palette = QApplication::palette();
            QCOMPARE(colours::isDark(palette), theme == Theme::Dark);
            for (const Tone tone : {Tone::Quiet, Tone::Good, Tone::Accent, Tone::Warning, Tone::Error})
                QVERIFY(contrast(colourOf(tone, palette), palette.color(QPalette::Base)) >= 4.5);
        }
    }

    void everyControlHasANameAndNoKeyHasTwoMeanings()
    {
        Window window;
        window.run("new");
        for (const QWidget *widget :
             window.centralWidget()->findChildren<QWidget *>() +
                 window.findChild<QDockWidget *>("findingsDock")->findChildren<QWidget *>()) {
            const bool control =
                qobject_cast<const QLineEdit *>(widget) || qobject_cast<const QAbstractScrollArea *>(widget);
            if (control && widget->window() == &window && !qobject_cast<const QHeaderView *>(widget))
                QVERIFY2(!widget->accessibleName().isEmpty(), widget->metaObject()->className());
        }
        QSet<QKeySequence> taken;
        for (const QAction *action : window.findChildren<QAction *>()) {
            for (const QKeySequence &key : action->shortcuts()) {
                if (action->shortcutContext() != Qt::WindowShortcut)
                    continue;
                QVERIFY2(!taken.contains(key), qPrintable(key.toString()));
                taken += key;
            }
        }
    }

    void theManualOpensOfflineAndItsLinksWork()
    {
        Window window;
        window.run("windowHelp");
        auto *browser = window.findChild<HelpWindow *>()->findChild<QTextBrowser *>();
        QVERIFY(browser->toPlainText().startsWith("The workbench"));
        emit browser->anchorClicked(QUrl("#keys"));
        QVERIFY(browser->verticalScrollBar()->value() > 0);
        emit browser->anchorClicked(QUrl("files.md"));
        QCOMPARE(browser->source().fileName(), "files.md");
        browser->backward();
        QCOMPARE(browser->source().fileName(), "workbench.md");
        emit browser->anchorClicked(QUrl("examples.md"));
        QVERIFY(browser->toPlainText().contains("ReturnDeposit") &&
                !browser->toPlainText().contains("situational-conflict deadline wait"));
    }
};

const Suite suite(__FILE__, runSuite<WorkbenchTest>);

} // namespace fl::test::workbench_test

#include "workbench_test.moc"
