// Times the real window on a document: `opening_bench FILE`. It prints how long the first result takes, and
// for each thing that a lawyer then does, the longest time for which the window did not answer.

#include "app/workbench/main_window.h"
#include "checker/checks/mends/mender.h"
#include "model/reading/coverage.h"
#include "views/builder/sentence_field.h"
#include "views/editor/editor.h"
#include "views/editor/pane.h"
#include "views/findings/findings_panel.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QTextBrowser>

#include <cstdio>
#include <ctime>

using namespace fl;

namespace {

double threadMs()
{
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
}

/// Does `act` so many times, each followed by events until `isDone`. A timer beats meanwhile, since a dialog
/// has an event loop of its own, and it closes each dialog and menu.
void measure(const QString &what, int times, const std::function<void(int)> &act,
             const std::function<bool()> &isDone)
{
    double longest = 0;
    double longestCpu = 0;
    QElapsedTimer sinceBeat;
    sinceBeat.start();
    double cpuAtBeat = threadMs();
    const auto beat = [&] {
        longest = std::max(longest, static_cast<double>(sinceBeat.nsecsElapsed()) / 1e6);
        longestCpu = std::max(longestCpu, threadMs() - cpuAtBeat);
        sinceBeat.start();
        cpuAtBeat = threadMs();
    };
    QTimer pulse;
    pulse.setTimerType(Qt::PreciseTimer);
    QObject::connect(&pulse, &QTimer::timeout, [&beat] {
        beat();
        if (auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget()))
            menu->close();
        if (QWidget *dialog = QApplication::activeModalWidget())
            dialog->close();
    });
    pulse.start(1);
    QElapsedTimer whole;
    whole.start();
    for (int i = 0; i < times; ++i) {
        act(i);
        beat();
        do {
            QTest::qSleep(1);
            QApplication::processEvents();
            QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            beat();
        } while (!isDone());
    }
    std::printf("%-36s %6lld ms in all; held for at most %4.0f ms, %4.0f of CPU\n", qPrintable(what),
                whole.elapsed(), longest, longestCpu);
}

} // namespace

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    const QString path = QApplication::arguments().value(1);
    if (!QFile::exists(path))
        qFatal("Usage: opening_bench FILE");
    const QTemporaryDir folder;
    qputenv("XDG_DATA_HOME", folder.path().toLocal8Bit());
    QApplication::setOrganizationName("FormaLex benchmark");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());

    MainWindow window;
    window.resize(1366, 768);
    window.show();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("The window did not become active");
    const Checking &checking = window.checking();
    const auto run = [&window](const char *action) { window.findChild<QAction *>(action)->trigger(); };
    const auto atOnce = [] { return true; };
    const auto isChecked = [&] { return checking.report() && !checking.isRunning() && !checking.isStale(); };
    const auto hasResult = [&] {
        return !window.draft().annotations().marks(Layer::Passage).empty() || isChecked();
    };
    measure(
        "open, to the first finding or remark", 1, [&](int) { window.files().open(path); }, hasResult);
    measure(
        "from there to the verdict", 1, [](int) {}, isChecked);
    std::printf("%d sentences, %d findings, %d remarks\n",
                count(coverageOf(*window.draft().regulation()).statuses), count(checking.report()->findings),
                count(checking.report()->remarks));

    measure(
        "next finding, 20 times", 20, [&](int) { run("nextFinding"); }, atOnce);
    for (const char *answer : {"no", "yes"}) {
        auto *button = window.findChild<QPushButton *>(answer);
        for (int tried = 0; tried < 100 && !button->isVisible(); ++tried)
            run("nextFinding");
        if (button->isVisible())
            measure(
                QString("answer %1, to the verdict").arg(answer), 1, [button](int) { button->click(); },
                isChecked);
    }
    measure(
        "undo, to the verdict", 1, [&](int) { run("undo"); }, isChecked);

    const auto hasMends = [&] {
        return count(checking.mends()) == count(findingsMendedUnasked(*checking.report()));
    };
    measure(
        "from there to all the mends", 1, [](int) {}, hasMends);
    for (const auto &[finding, mends] : Mends(checking.mends())) {
        if (mends.empty() || !mends[0].ofText)
            continue;
        auto *panel = window.findChild<FindingsPanel *>();
        panel->pickFinding(finding, false);
        const int before = window.draft().revision();
        measure(
            "mend the text, to the verdict", 1,
            [panel](int) { emit panel->findChild<QTextBrowser *>()->anchorClicked(QUrl("reword:0")); },
            [&] { return window.draft().revision() != before && isChecked(); });
        break;
    }

    const std::vector<Sentence> sentences = legalTextOf(*window.draft().regulation()).sentences;
    const auto goTo = [&](int percent) {
        const int offset = sentences.at(sentences.size() * percent / 100).span.begin;
        window.editor().select({offset, offset});
    };
    measure(
        "go to a sentence, 20 times", 20, [&](int i) { goTo(5 * i); }, atOnce);
    measure(
        "open the tables", 1, [&](int) { run("unread"); }, atOnce);
    measure(
        "go to the middle", 1, [&](int) { goTo(50); }, atOnce);
    measure(
        "keystroke, 50 times", 50,
        [&](int i) { QTest::keyClick(window.editor().currentPane(), "word "[i % 5]); }, atOnce);
    measure(
        "from there to the verdict", 1, [](int) {}, isChecked);

    // The worst moment for a command is just after a keystroke, when the text has not been read again.
    window.files().saveAs(folder.filePath("draft.fl"));
    const auto isAtRest = [&] { return window.draft().isRead() && isChecked(); };
    for (QAction *action : window.findChildren<QAction *>()) {
        const QStringList leaving{"new", "close", "quit", "importClipboard"};
        const bool isExport = action->objectName() == "exportWord";
        if ((action->shortcut().isEmpty() && !isExport) || leaving.contains(action->objectName()))
            continue;
        run("textAlone");
        window.activateWindow();
        goTo(50);
        measure(
            "a keystroke, then " + action->shortcut().toString() + (isExport ? "Export to Word" : ""), 2,
            [&](int step) {
                if (step == 0)
                    QTest::keyClick(window.editor().currentPane(), 'x');
                else
                    action->trigger();
            },
            [&, calls = 0]() mutable { return calls++ == 0 || isAtRest(); });
    }
    run("textAlone");
    window.activateWindow();

    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Tab}) {
        const std::vector<Clause> &clauses = window.draft().regulation()->clauses;
        if (clauses.empty())
            return 0;
        const Span clause = clauses[clauses.size() / (key == Qt::Key_Tab ? 3 : 2)].span;
        measure(
            "open a reading", 1, [&](int) { window.editor().editSentence(clause); }, atOnce);
        auto *field = qobject_cast<SentenceField *>(QApplication::focusWidget());
        if (field == nullptr)
            qFatal("The reading did not open");
        field->clear();
        const int revision = window.draft().revision();
        const QByteArray typed =
            key == Qt::Key_Tab ? "Member States shall in any event, where it is feasible, try to be kind."
                               : "The controller must not sell personal data.";
        measure(
            "keystroke in the reading", count(typed), [&](int i) { QTest::keyClick(field, typed[i]); },
            atOnce);
        measure(
            QKeySequence(key).toString() + ", to the verdict", 1, [&](int) { QTest::keyClick(field, key); },
            [&] { return window.draft().revision() != revision && isChecked(); });
    }
    return 0;
}
