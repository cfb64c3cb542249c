// Measures the checker, workers included; with FORMALEX_STAGES set, stage by stage. docs/benchmarks.md gives
// the method and the figures.
//   check_bench FILE...       checks each file; with --notes first, for notes too
//   check_bench --growth N    checks a generated statute of N articles, and again after each of three edits
//   check_bench --compare N   compares that statute with each of its edited versions
//   check_bench --mends FILE  checks the file, and works out the mends and the story of each finding
//   check_bench --planted FILE PLANTED
//                             checks a statute, and fails unless it has just those findings
//   check_bench --edit FILE PLANTED EDITED...
//                             checks a statute, then again after each edit and after its undoing, and
//                             compares it with the first edited version
//   check_bench --seeds PLANTED PLANTED SMALL LARGE SMALL LARGE...
//                             checks statutes of two sizes, and gives the spread of the times
//   check_bench --shortcuts SECONDS NAMES FILE [EDITED]
//                             checks the file, and then the edited one, with every shortcut; then without
//                             each of those named, for at most so many seconds. NAMES is `each`, or a list
//                             such as `sieve,memory+slicing`, which turns the last two off together
//   check_bench --write N     prints that statute

#include "checker/checks/compare/compare.h"
#include "checker/checks/mends/mender.h"
#include "checker/checks/stories/storyteller.h"
#include "checker/explain/comparison_wording.h"
#include "checker/explain/verdict_wording.h"
#include "model/document/text_file.h"
#include "model/syntax/reader.h"
#include "tests/bench/cpu_time.h"
#include "tests/support/fixtures.h"
#include "tests/support/statute_generator.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <future>
#include <thread>

using namespace fl;
using namespace fl::bench;

namespace {

/// Prints one line of figures. Memory is this program's peak so far, and the largest worker's.
std::optional<Report> measure(const QString &name, const QString &text, const std::shared_ptr<Memory> &memory,
                              const CheckOptions &options = {})
{
    const double own = cpuSeconds(RUSAGE_SELF);
    const double workers = cpuSeconds(RUSAGE_CHILDREN);
    QElapsedTimer timer;
    timer.start();
    qint64 firstFinding = none;
    CheckObserver observer;
    observer.partial = [&](const Report &) {
        firstFinding = firstFinding == none ? timer.elapsed() : firstFinding;
    };
    QString stage;
    qint64 stageBegan = 0;
    observer.progress = [&](const Progress &progress) {
        if (progress.stage != stage && qEnvironmentVariableIsSet("FORMALEX_STAGES"))
            std::printf("%6lld ms  %s\n", timer.elapsed() - std::exchange(stageBegan, timer.elapsed()),
                        qPrintable(std::exchange(stage, progress.stage)));
    };
    std::optional<Report> report = check(text, options, observer, {}, memory).report;
    const double inWorkers = cpuSeconds(RUSAGE_CHILDREN) - workers;
    if (report) {
        std::printf(
            "%s: cpu %.3f s (workers %.3f), wall %lld ms, first finding %lld ms, memory %ld MB (worker %ld), "
            "%d questions, %d engine runs, %d findings, %d undecided\n",
            qPrintable(name), cpuSeconds(RUSAGE_SELF) - own + inWorkers, inWorkers, timer.elapsed(),
            firstFinding, usageOf(RUSAGE_SELF).ru_maxrss / 1024, usageOf(RUSAGE_CHILDREN).ru_maxrss / 1024,
            report->questions, report->engineRuns, count(report->findings), count(report->undecided));
        std::fflush(stdout);
    }
    return report;
}

/// What is planted says nothing of the checks for overlaps and lawful ways.
bool hasJust(std::optional<Report> report, const QStringList &planted)
{
    if (report)
        std::erase_if(report->findings,
                      [](const Finding &each) { return each.kind >= FindingKind::CurtailedPermission; });
    const QString found = report ? briefOf(*report) : QString();
    if (found == planted.join('\n') + '\n')
        return true;
    std::fprintf(stderr, "The findings are not the planted defects:\n%s", qPrintable(found));
    return false;
}

bool findsWhatWasPlanted(const QString &name, const test::Statute &statute,
                         const std::shared_ptr<Memory> &memory)
{
    return hasJust(measure(name, statute.text, memory), statute.planted);
}

bool measureEdits(const test::Statute &statute, const QStringList &paths,
                  const std::shared_ptr<Memory> &memory)
{
    constexpr double aim = 1;
    std::vector<double> seconds;
    for (const QString &path : paths) {
        for (const QString &text : {readTextFile(path).text, statute.text}) {
            const double before = allCpuSeconds();
            const std::optional<Report> report = check(text, {}, {}, {}, memory).report;
            seconds.push_back(allCpuSeconds() - before);
            if (!hasJust(report, statute.planted))
                return false;
        }
    }
    std::ranges::sort(seconds);
    std::printf("  %d edits: median cpu %.3f s, slowest %.3f s, %d over %.1f s, memory %ld MB\n",
                count(seconds), seconds[seconds.size() / 2], seconds.back(),
                static_cast<int>(seconds.end() - std::ranges::upper_bound(seconds, aim)), aim,
                usageOf(RUSAGE_SELF).ru_maxrss / 1024);
    return true;
}

/// The paths alternate between the two sizes, and begin with what is planted in each. The two take turns, so
/// that a slow spell of the machine falls on both.
bool measureSeeds(const QStringList &paths)
{
    constexpr int runs = 3;
    std::array<std::vector<double>, 3> figures;
    for (int pair = 2; pair + 1 < paths.size(); pair += 2) {
        std::array<double, 2> means{};
        for (int run = 0; run < 2 * runs; ++run) {
            const int size = run % 2;
            const QString text = readTextFile(paths[pair + size]).text;
            const double before = allCpuSeconds();
            const std::optional<Report> report = check(text, {}).report;
            means[size] += (allCpuSeconds() - before) / runs;
            if (!hasJust(report, readTextFile(paths[size]).text.trimmed().split('\n')))
                return false;
        }
        figures[0].push_back(means[0]);
        figures[1].push_back(means[1]);
        figures[2].push_back(means[1] / means[0]);
    }
    constexpr double mostGrowth = 8;
    std::printf("%d seeds, of which %d grow more than %.0f times\n", count(figures[2]),
                static_cast<int>(
                    std::ranges::count_if(figures[2], [](double growth) { return growth > mostGrowth; })),
                mostGrowth);
    for (int i = 0; i < count(figures); ++i) {
        std::ranges::sort(figures[i]);
        std::printf("  %s: median %.2f, most %.2f\n", std::array{"cpu, small", "cpu, large", "growth"}[i],
                    figures[i][figures[i].size() / 2], figures[i].back());
    }
    return true;
}

template <typename Work>
void time(const QString &name, Work work)
{
    const double before = allCpuSeconds();
    QElapsedTimer timer;
    timer.start();
    const QString outcome = work();
    std::printf("%s: cpu %.3f s, wall %lld ms, %s\n", qPrintable(name), allCpuSeconds() - before,
                timer.elapsed(), qPrintable(outcome));
}

/// From the two texts to the last story, with no memory of an earlier check.
void measureComparison(const QString &name, const QString &earlier, const QString &later)
{
    time(name, [&] {
        const double before = allCpuSeconds();
        const auto ofEarlier = std::make_shared<const Regulation>(readRegulation(earlier));
        const auto ofLater = std::make_shared<const Regulation>(readRegulation(later));
        const double reading = allCpuSeconds() - before;
        const DraftComparison comparison = compare(ofEarlier, ofLater).comparison.value();
        Storyteller teller(*comparison.theory);
        for (const auto &[title, changes] : sectionsOf(comparison)) {
            for (const RuleChange &change : *changes)
                teller.tell({change.evidence.value()});
        }
        return QStringLiteral("parsing %1 s. %2").arg(reading, 0, 'f', 3).arg(describeVerdict(comparison));
    });
}

/// Cancels the check once the time is up, so the report may be incomplete.
Report checkWithin(double seconds, const QString &text, Switches shortcuts,
                   const std::shared_ptr<Memory> &memory, const CheckObserver &observer)
{
    const Cancellation timeIsUp;
    std::promise<void> done;
    const std::jthread watch([&, awaited = done.get_future()] {
        awaited.wait_for(std::chrono::duration<double>(seconds));
        timeIsUp.request();
    });
    const CheckResult result = check(text, {.shortcuts = shortcuts}, observer, timeIsUp, memory);
    done.set_value();
    return result.report.value();
}

/// Prints a line for each set of switches. False if one of them changes the findings.
bool measureShortcuts(double mostSeconds, const QStringList &groups, const QStringList &paths)
{
    std::map<QString, QString> expected;
    bool right = true;
    const auto measureWith = [&](const QString &name, Switches shortcuts) {
        const std::shared_ptr<Memory> memory = makeMemory();
        std::printf("%s, %s:", qPrintable(paths[0].section('/', -1)), qPrintable(name));
        for (const QString &path : paths) {
            const QString text = readTextFile(path).text;
            const double before = allCpuSeconds();
            const double ownBefore = cpuSeconds(RUSAGE_SELF);
            double firstFinding = 0;
            const CheckObserver observer{.partial = [&](const Report &) {
                firstFinding = firstFinding > 0 ? firstFinding : cpuSeconds(RUSAGE_SELF) - ownBefore;
            }};
            const Report report = checkWithin(mostSeconds, text, shortcuts, memory, observer);
            std::printf(" cpu %s%.2f s (first finding %.2f, %d engine runs)", report.complete ? "" : "over ",
                        allCpuSeconds() - before, firstFinding, report.engineRuns);
            if (!report.complete)
                break;
            if (expected.try_emplace(path, briefOf(report)).first->second != briefOf(report)) {
                std::printf(" WITH OTHER FINDINGS");
                right = false;
            }
        }
        std::printf("\n");
        std::fflush(stdout);
    };
    measureWith("all on", Switches::allOn());
    const QStringList known(shortcutNames.begin(), shortcutNames.end());
    for (const QString &group : groups == QStringList{"each"} ? known : groups) {
        Switches shortcuts = Switches::allOn();
        for (const QString &name : group.split('+')) {
            if (!known.contains(name))
                qFatal("The shortcuts are: %s", qPrintable(known.join(", ")));
            shortcuts = shortcuts.without(Shortcut(known.indexOf(name)));
        }
        measureWith("no " + group, shortcuts);
    }
    return right;
}

void measureMends(const QString &path)
{
    const std::shared_ptr<Memory> memory = makeMemory();
    const Report report = measure(path.section('/', -1), readTextFile(path).text, memory).value();
    time("mends", [&] {
        QStringList counts;
        for (const auto &[finding, mends] : firstMends(report, {}, memory))
            counts += QString::number(mends.size());
        return counts.join(" + ");
    });
    time("stories", [&] {
        Storyteller teller(*report.theory);
        QStringList counts;
        for (const Finding &finding : report.findings)
            counts += QString::number(teller.tell(finding.evidence).endings.size());
        return counts.join(" + ") + " endings";
    });
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    const int articles = arguments.value(1).toInt();
    if (arguments.value(0) == u"--write") {
        std::fputs(test::generateStatute(articles).text.toUtf8().constData(), stdout);
        return 0;
    }
    if (arguments.value(0) == u"--edit" || arguments.value(0) == u"--planted") {
        const test::Statute statute{readTextFile(arguments.value(1)).text,
                                    readTextFile(arguments.value(2)).text.trimmed().split('\n')};
        if (arguments[0] == u"--planted")
            return findsWhatWasPlanted(arguments.value(1).section('/', -1), statute, makeMemory()) ? 0 : 1;
        const QString firstEdited = readTextFile(arguments.value(3)).text;
        const std::shared_ptr<Memory> memory = makeMemory();
        const bool right = findsWhatWasPlanted(arguments.value(1).section('/', -1), statute, memory) &&
                           measureEdits(statute, arguments.mid(3), memory);
        measureComparison("  compared", statute.text, firstEdited);
        return right ? 0 : 1;
    }
    if (arguments.value(0) == u"--seeds")
        return measureSeeds(arguments.mid(1)) ? 0 : 1;
    if (arguments.value(0) == u"--shortcuts" && arguments.size() > 3)
        return measureShortcuts(arguments[1].toDouble(), arguments[2].split(','), arguments.mid(3)) ? 0 : 1;
    if (arguments.value(0) == u"--mends") {
        measureMends(arguments.value(1));
        return 0;
    }
    if (arguments.value(0) == u"--compare") {
        const test::Statute statute = test::generateStatute(articles);
        const bool right =
            findsWhatWasPlanted(QStringLiteral("%1 articles").arg(articles), statute, makeMemory());
        for (const auto &[article, extended] :
             {std::pair(articles / 4 + 2, false), std::pair(articles - 2, false),
              std::pair(articles / 2 + 3, true)})
            measureComparison(QStringLiteral("article %1 amended").arg(article), statute.text,
                              test::generateStatute(articles, article, extended).text);
        return right ? 0 : 1;
    }
    if (arguments.value(0) == u"--growth") {
        const std::shared_ptr<Memory> memory = makeMemory();
        bool right = findsWhatWasPlanted(QStringLiteral("%1 articles").arg(articles),
                                         test::generateStatute(articles), memory);
        const auto recheck = [&](const char *how, int article, bool extended) {
            right = findsWhatWasPlanted(QStringLiteral("article %1 %2").arg(article).arg(how),
                                        test::generateStatute(articles, article, extended), memory) &&
                    right;
        };
        recheck("edited", articles / 4 + 2, false);
        recheck("edited", articles - 2, false);
        recheck("extended", articles / 2 + 3, true);
        return right ? 0 : 1;
    }
    int status = 0;
    const bool notes = arguments.value(0) == u"--notes";
    for (const QString &path : arguments.mid(notes ? 1 : 0)) {
        if (!measure(path.section('/', -1), readTextFile(path).text, makeMemory(), {.notes = notes})) {
            std::fprintf(stderr, "%s has errors\n", qPrintable(path));
            status = 2;
        }
    }
    return status;
}
