// Times the real window on a generated regulation: `editor_bench [ARTICLES]`. Each figure runs from
// the event to the end of the painting that it causes. Automatic checking is off, since its workers
// would compete for the cores.

#include "app/workbench/main_window.h"
#include "app/workbench/preferences.h"
#include "views/editor/article_view.h"
#include "views/editor/editor.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QKeyEvent>
#include <QScrollBar>
#include <QSettings>
#include <QTemporaryDir>
#include <QThread>

#include <cstdio>
#include <ctime>

using namespace fl;

namespace {

QString regulationOf(int articles)
{
    QString text = "regulation \"Benchmark\"\n\n";
    for (int i = 0; i < articles; ++i) {
        if (i % 20 == 0)
            text += QString("chapter %1 \"Licences\"\n\n").arg(i / 20 + 1);
        text +=
            QString("article %1 \"Permit number %1\"\n"
                    "> Whoever applies for permit %1 must pay its fee before the period for payment ends.\n"
                    "> Work that is begun before the fee is paid is forbidden, and is punished with a fine.\n"
                    "actions Pay%1, Work%1, Fine%1\n"
                    "interval period%1 delimited by actions Apply%1-Due%1\n"
                    "fee%1: O(Apply%1 -> <>_period%1 Pay%1)\n"
                    "work%1: F(!occurred Pay%1 & Work%1) repaired by <> Fine%1\n\n")
                .arg(i + 1);
    }
    return text;
}

double timed(const std::function<void()> &act)
{
    QElapsedTimer timer;
    timer.start();
    act();
    // The second round paints what the first one laid out.
    QApplication::processEvents();
    QApplication::processEvents();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void repeat(const char *what, int times, const std::function<void(int)> &act)
{
    std::vector<double> wall(times);
    std::vector<double> cpu(times);
    for (int i = 0; i < times; ++i) {
        const std::clock_t start = std::clock();
        wall[i] = timed([&] { act(i); });
        cpu[i] = 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    }
    std::printf("%-34s", what);
    for (std::vector<double> *took : {&wall, &cpu}) {
        std::sort(took->begin(), took->end());
        std::printf(" %s median %5.1f, 95%% %5.1f, worst %5.1f ms;", took == &wall ? "wall" : "CPU",
                    (*took)[times / 2], (*took)[times * 95 / 100], took->back());
    }
    std::printf("\n");
}

void typeAfter(MainWindow &window, const QString &place, const char *what)
{
    const int offset = static_cast<int>(window.draft().text().indexOf(place) + place.size());
    timed([&] { window.editor().select({offset, offset}); });
    const QString keys = " & occurred Work1\n ";
    const int before = count(window.draft().text());
    repeat(what, 200, [&](int i) {
        const QChar c = keys[i % keys.size()];
        QKeyEvent press(QEvent::KeyPress, c == u'\n' ? int(Qt::Key_Return) : c.toUpper().unicode(), {}, c);
        QApplication::sendEvent(window.editor().currentPane(), &press);
    });
    if (count(window.draft().text()) < before + 200)
        qFatal("The keystrokes did not reach the draft");
    window.draft().undoStack().setIndex(0);
}

} // namespace

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    const QTemporaryDir folder;
    qputenv("XDG_DATA_HOME", folder.path().toLocal8Bit());
    QApplication::setOrganizationName("FormaLex benchmark");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());
    Preferences{.checkAutomatically = false}.save();

    const int articles = std::max(QApplication::arguments().value(1, "1000").toInt(), 1);
    QFile file(folder.filePath("large.fl"));
    if (!file.open(QIODevice::WriteOnly) || file.write(regulationOf(articles).toUtf8()) < 0)
        qFatal("The regulation cannot be written");
    file.close();
    std::printf("%d articles, %lld bytes, window of 1366x768 on %s\n", articles, file.size(),
                qPrintable(QApplication::platformName()));

    MainWindow window;
    window.resize(1366, 768);
    timed([&] { window.show(); });
    const double shown = timed([&] { window.files().open(file.fileName()); });
    const double read = timed([&] {
        while (!window.draft().isRead()) {
            QThread::usleep(200);
            QApplication::processEvents();
        }
    });
    if (!window.draft().regulation()->diagnostics.empty())
        qFatal("The regulation has errors");
    std::printf("%-34s %.0f ms\n%-34s %.0f ms\n", "open, until painted", shown, "open, until readings show",
                shown + read);

    const QString middle = QString::number(articles / 2 + 1);
    typeAfter(window, "applies for permit " + middle, "keystroke in legal text");
    typeAfter(window, "O(Apply" + middle, "keystroke in FL");
    QScrollBar *bar = window.findChild<ArticleView *>()->verticalScrollBar();
    repeat("scroll by one wheel step", 200, [bar](int) { bar->setValue(bar->value() + 72); });
    std::printf("%-34s %d\n", "editors alive", count(window.findChildren<Pane *>()));
    std::printf("%-34s %.0f ms\n", "first switch to the source view",
                timed([&] { window.editor().setShowsSource(true); }));
    typeAfter(window, "O(Apply" + middle, "keystroke in the source view");
    return 0;
}
