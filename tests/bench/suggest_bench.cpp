// Measures the reading of legal texts. docs/benchmarks.md gives the method and the figures.
//   suggest_bench FILE...   how much of each is read, and the CPU time for it and for ten copies in one draft

#include "checker/review/review.h"
#include "model/import/importer.h"
#include "model/reading/coverage.h"
#include "model/syntax/reader.h"
#include "tests/bench/cpu_time.h"

#include <QCoreApplication>

#include <cstdio>

using namespace fl;

namespace {

/// Its articles, numbered through.
QString copiesOf(const Regulation &regulation, int copies)
{
    QString text;
    for (int copy = 0, number = 0; copy < copies; ++copy) {
        for (const Heading &heading : regulation.headings) {
            if (heading.kind == HeadingKind::Article)
                text += QString("article %1\n> %2\n")
                            .arg(QString::number(++number), QString(heading.legalText).replace('\n', "\n> "));
        }
    }
    return text;
}

double secondsToReview(const QString &text, const char *name)
{
    const double start = bench::allCpuSeconds();
    const Report report = review(readRegulation(text), {}).report.value();
    const double seconds = bench::allCpuSeconds() - start;
    const Coverage &coverage = coverageOf(*report.theory->regulation);
    std::printf("%s: %d of %d sentences read, %d findings, %d undecided, %.2f s\n", name, coverage.read,
                coverage.norms, count(report.findings), count(report.undecided), seconds);
    return seconds;
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QString start = "article 1\n> The tenant shall pay";
    secondsToReview(start + " the rent.\n", "loading the dictionaries");
    secondsToReview(start + QString(", and not sell if it is late").repeated(1700) + ".\n",
                    "a sentence of 10,000 words");
    for (const QString &path : QCoreApplication::arguments().mid(1)) {
        const Regulation regulation = readRegulation(importFile(path).source);
        secondsToReview(copiesOf(regulation, 1), qPrintable(path.section('/', -1)));
        const double once = secondsToReview(copiesOf(regulation, 1), "again, with its words looked up");
        std::printf("%.1f times as long\n", secondsToReview(copiesOf(regulation, 10), "ten copies") / once);
    }
    return 0;
}
