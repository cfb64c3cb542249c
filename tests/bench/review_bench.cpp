// Measures how the model of a legal text, and its proofreading, grow with the text. docs/benchmarks.md gives
// the method and the figures.
//   review_bench FILE...   the CPU time for each text, and for ten copies of it in one draft

#include "checker/proofing/proofreading.h"
#include "model/import/importer.h"
#include "model/syntax/reader.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <cstdio>
#include <ctime>

using namespace fl;

namespace {

struct Seconds {
    double model = 1e9;
    double remarks = 1e9;
};

/// The best of five runs, so that loading the dictionaries counts in none.
Seconds measure(const QString &draft)
{
    const auto now = [] { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; };
    Seconds best;
    for (int run = 0; run < 5; ++run) {
        const Regulation regulation = readRegulation(draft);
        const double start = now();
        legalTextOf(regulation);
        const double modelled = now();
        proofread(regulation);
        best = {std::min(best.model, modelled - start), std::min(best.remarks, now() - modelled)};
    }
    return best;
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    for (const QString &path : QCoreApplication::arguments().mid(1)) {
        const QString draft = importFile(path).source;
        const Regulation regulation = readRegulation(draft);
        const auto first = std::ranges::find_if(regulation.headings, [](const Heading &heading) {
            return heading.kind != HeadingKind::Regulation;
        });
        if (first == regulation.headings.end())
            qFatal("%s has no articles.", qPrintable(path));
        const QString front = draft.left(first->line.begin);
        const QString body = draft.mid(first->line.begin);
        // The front stands once in both, so it is left without its legal text.
        const QString opening =
            QStringList(front.split('\n').filter(QRegularExpression("^[^>]"))).join('\n') + '\n';
        const Seconds once = measure(opening + body);
        const Seconds tenfold = measure(opening + body.repeated(10));
        std::printf("%s: model %.3f s, tenfold %.1f times that; remarks %.3f s, tenfold %.1f times that\n",
                    qPrintable(path.section('/', -1)), once.model, tenfold.model / once.model, once.remarks,
                    tenfold.remarks / once.remarks);
    }
    return 0;
}
