// Tests the editor on screen, through keys and clicks: typing, undo, moving about, fixes, search and pasting.

#include "tests/runner/suite.h"
#include "views/editor/article_view.h"
#include "views/editor/editor_actions.h"
#include "views/editor/note_layout.h"
#include "views/sidebar/outline_panel.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTextBlock>
#include <QTreeView>

namespace fl::test::editor_test {

namespace {

QString law()
{
    return "article 1 \"Rent\"\n> Rent is 5\u00a0%\u2029of the price.\naction PayRent\nrent: OE(PayRent)\n\n"
           "article 2 \"Noise\"\n> No noise.\n";
}

/// An editor on screen, with its shortcuts.
struct Desk {
    explicit Desk(const QString &text)
    {
        editor.addActions(actions->findChildren<QAction *>());
        editor.resize(900, 600);
        editor.show();
        editor.activateWindow();
        if (!QTest::qWaitForWindowActive(&editor))
            qFatal("The editor did not become active");
        draft.load(text);
        draft.readNow();
    }

    void caretAfter(const QString &text)
    {
        const int offset = draft.text().indexOf(text) + text.size();
        editor.select({offset, offset});
    }

    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }

    static void type(const QString &text)
    {
        for (const QChar c : text) {
            if (c == '\n')
                press(Qt::Key_Return);
            else
                QTest::keyClick(QApplication::focusWidget(), c.toLatin1());
        }
    }

    Draft draft;
    Editor editor{draft};
    EditorActions *actions = new EditorActions(editor);
};

} // namespace

class EditorTest : public QObject
{
    Q_OBJECT

private slots:
    void typingChangesOnlyWhatIsTyped_data()
    {
        QTest::addColumn<bool>("source");
        QTest::newRow("side by side") << false;
        QTest::newRow("source") << true;
    }

    void typingChangesOnlyWhatIsTyped()
    {
        QFETCH(bool, source);
        Desk desk(law());
        desk.editor.setShowsSource(source);
        desk.caretAfter("price");
        Desk::type("s");
        QCOMPARE(desk.draft.text(), law().replace("price", "prices"));
        Desk::press(Qt::Key_A, Qt::ControlModifier);
        Desk::press(Qt::Key_C, Qt::ControlModifier);
        QVERIFY(QApplication::clipboard()->text().contains("5\u00a0%"));
    }

    void bothSidesShareOneUndoStack()
    {
        Desk desk(law());
        desk.caretAfter("No noise.");
        Desk::type("\nEver.");
        Desk::press(Qt::Key_Tab);
        Desk::type("action Hum\nF(Hum)");
        QCOMPARE(desk.draft.text().trimmed(), law() + "> Ever.\naction Hum\nF(Hum)");
        while (desk.actions->undo->isEnabled())
            Desk::press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(desk.draft.text(), law());
        QCOMPARE(desk.editor.currentPane()->document()->toRawText(), "No noise.");
        Desk::press(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(desk.draft.text().size() > law().size());
    }

    void undoTakesTheCaretToWhatItChanges()
    {
        Desk desk("regulation\n\n" + law());
        desk.editor.select({});
        QCOMPARE(desk.editor.currentSection(), 1);
        desk.caretAfter("No noise");
        Desk::type("s");
        desk.caretAfter("OE(");
        Desk::press(Qt::Key_Z, Qt::ControlModifier);
        Desk::type("!");
        QVERIFY(desk.draft.text().contains("No noise!."));
    }

    void aLabelMayStartLikeAHeading()
    {
        Desk desk(law());
        desk.caretAfter("OE(PayRent)");
        Desk::type("\narticle_1: P(PayRent)");
        QCOMPARE(desk.draft.sections().size(), 2);
        QVERIFY(desk.draft.text().contains("\narticle_1: P(PayRent)\n"));
        Desk::type("\narticle 9\nF(PayRent)");
        QCOMPARE(desk.draft.sections().size(), 3);
        QCOMPARE(desk.editor.currentPane()->document()->toRawText(), "F(PayRent)");
    }

    void theArrowsCrossFromRowToRow()
    {
        Desk desk(law());
        desk.caretAfter("price");
        Desk::press(Qt::Key_Down);
        QCOMPARE(desk.editor.currentSection(), 1);
        QCOMPARE(desk.editor.currentPane()->side(), Side::Legal);
        Desk::press(Qt::Key_Backtab, Qt::ShiftModifier);
        QCOMPARE(desk.editor.currentSection(), 0);
        QCOMPARE(desk.editor.currentPane()->side(), Side::Encoding);
    }

    void theSidesStayAlignedHoweverLong()
    {
        Desk desk(law().replace("price.", QString("price and more ").repeated(400)));
        desk.caretAfter("Rent is");
        const auto *row = qobject_cast<ArticleRow *>(desk.editor.currentPane()->parentWidget());
        const Pane *legal = row->pane(Side::Legal);
        QCOMPARE(legal->y(), row->pane(Side::Encoding)->y());
        QCOMPARE(legal->height(), row->pane(Side::Encoding)->height());
        QVERIFY(legal->height() > desk.editor.height());
        QCOMPARE(legal->verticalScrollBar()->maximum(), 0);
    }

    void onlyTheRowsInViewHaveEditors()
    {
        QString text;
        for (int i = 1; i <= 1000; ++i)
            text += QString("article %1\n> Text %1.\naction A%1\nF(A%1)\n\n").arg(i);
        Desk desk(text);
        desk.caretAfter("Text 700.");
        Desk::type("!");
        QVERIFY(desk.draft.text().contains("Text 700.!"));
        QScrollBar *bar = desk.editor.findChild<ArticleView *>()->verticalScrollBar();
        bar->setValue(0);
        Desk::type("?");
        QVERIFY(desk.draft.text().contains("Text 700.!?"));
        QVERIFY(!desk.editor.currentPane()->visibleRegion().isEmpty());
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        QVERIFY(desk.editor.findChildren<Pane *>().size() < 30);
    }

    void aFileWithNoArticlesOpensAsSource()
    {
        const Desk desk("action A\nF(A)\n");
        QVERIFY(desk.editor.showsSource());
        QCOMPARE(desk.editor.currentPane()->blockCount(), 3);
    }

    void oneClickMendsAnError()
    {
        Desk desk(law());
        desk.caretAfter("OE(PayRent");
        Desk::press(Qt::Key_Backspace);
        QTRY_VERIFY(!desk.draft.annotations().marks(Layer::Problem).empty());
        const Pane *pane = desk.editor.currentPane();
        const QTextCursor line(pane->textCursor().block());
        const auto *layout = static_cast<NoteLayout *>(pane->document()->documentLayout());
        const std::vector<NoteLayout::Note> notes = layout->notesOf(line.block());
        const auto fix = std::find_if(notes.begin(), notes.end(), [](const NoteLayout::Note &note) {
            return note.mark->fix && note.mark->fix->replacement == "PayRent";
        });
        QVERIFY(fix != notes.end());
        QTest::mouseClick(pane->viewport(), Qt::LeftButton, {},
                          fix->rect.center() + QPoint(0, pane->cursorRect(line).top()));
        QCOMPARE(desk.draft.text(), law());
    }

    void completesNamesButNeverUnasked()
    {
        Desk desk(law());
        desk.caretAfter("OE(PayRent)");
        Pane *pane = desk.editor.currentPane();
        Desk::type("\nP(pay");
        QVERIFY(QApplication::activePopupWidget());
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Tab);
        QTest::keyClicks(pane, ")");
        QTest::keyClick(pane, Qt::Key_Return);
        QTest::keyClicks(pane, "action Pay");
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        QVERIFY2(desk.draft.text().contains("\nP(PayRent)\naction Pay\n\n"), qPrintable(desk.draft.text()));
    }

    void goesToADefinitionAndRenames()
    {
        Desk desk(law());
        desk.caretAfter("OE(Pay");
        Desk::press(Qt::Key_F12);
        QCOMPARE(desk.editor.selection().begin, law().indexOf("PayRent"));
        Desk::press(Qt::Key_F2);
        auto *name = desk.editor.findChild<QDialog *>()->findChild<QLineEdit *>();
        QTest::keyClicks(name, "Settle");
        QTest::keyClick(name, Qt::Key_Return);
        QCOMPARE(desk.draft.text(), law().replace("PayRent", "Settle"));
    }

    void replacesAcrossBothSides()
    {
        Desk desk(law());
        desk.caretAfter("No noise");
        Desk::press(Qt::Key_H, Qt::ControlModifier);
        Desk::type("payr");
        QCOMPARE(desk.editor.currentPane()->textCursor().selectedText(), "PayR");
        desk.editor.findChild<QLineEdit *>("findText")->setText("rent");
        desk.editor.findChild<QLineEdit *>("replacement")->setText("Fee");
        desk.editor.findChild<QPushButton *>("replaceAll")->click();
        QCOMPARE(desk.draft.text(), law().replace("rent", "Fee", Qt::CaseInsensitive));
        desk.actions->undo->trigger();
        QCOMPARE(desk.draft.text(), law());
    }

    void pastedArticlesAreSplit()
    {
        Desk desk("article 1\n");
        desk.caretAfter("article 1");
        QApplication::clipboard()->setText(
            "Article 1. Dogs must be leashed.\r\nArticle 2. Cats may roam.\r\n");
        Desk::press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(desk.draft.sections().size(), 2);
        QApplication::clipboard()->setText("First.\r\nSecond. ");
        Desk::press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY2(desk.draft.text().contains("> First.\n> Second. Dogs"), qPrintable(desk.draft.text()));
    }

    void theOutlineFollowsAndRestructures()
    {
        Desk desk(law());
        const OutlinePanel panel(desk.editor, *desk.actions);
        auto *tree = panel.findChild<QTreeView *>();
        tree->setCurrentIndex(tree->model()->index(1, 0));
        QCOMPARE(desk.editor.currentSection(), 1);
        desk.actions->moveUp->trigger();
        QCOMPARE(tree->currentIndex().row(), 0);
        QCOMPARE(tree->currentIndex().data(), "2 Noise");
        desk.actions->addArticle->trigger();
        desk.editor.findChild<QDialog *>()->accept();
        QCOMPARE(tree->currentIndex().data(), "Article 3");
        desk.actions->deleteSection->trigger();
        QCOMPARE(tree->model()->rowCount(), 2);
    }
};

const Suite suite(__FILE__, runSuite<EditorTest>);

} // namespace fl::test::editor_test

#include "editor_test.moc"
