// Measures Suggest Encoding. docs/benchmarks.md gives the method and the figures.
//   suggest_bench FILE...            the share of each text's norms that get a suggestion
//   suggest_bench --sample N FILE... N of those suggestions, drawn with a fixed seed, beside their sentences
//   suggest_bench --articles N FILE  the time for N articles, made by repeating the text's own

#include "model/document/text_file.h"
#include "model/import/importer.h"
#include "model/prose/statement_reading.h"
#include "model/reading/suggestion.h"
#include "model/syntax/reader.h"
#include "model/text/legal_text.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QRandomGenerator>
#include <QRegularExpression>

#include <cstdio>

using namespace fl;

namespace {

/// Counts them, and returns those with a suggestion.
QStringList measureShare(const QString &path)
{
    static const QRegularExpression modal(
        QStringLiteral(R"((*UCP)\b(shall|must|may|deben?|deberán?|pueden?|podrán?)\b)"));
    const Regulation regulation = readRegulation(importFile(path).source);
    QStringList used;
    int norms = 0;
    for (const ArticleOutcome &article : suggestEncoding(regulation).articles) {
        for (const SentenceOutcome &sentence : article.sentences) {
            const QString words = legalTextOf(regulation).quote(sentence.span);
            norms += words.contains(modal) ? 1 : 0;
            if (sentence.used && words.contains(modal))
                used += words;
        }
    }
    std::printf("%s: %d of %d sentences (%d%%)\n", qPrintable(path.section('/', -1)), count(used), norms,
                100 * count(used) / std::max(norms, 1));
    return used;
}

void printAlone(const QString &sentence)
{
    const Regulation regulation = readRegulation("article 1\n> " + sentence + '\n');
    std::printf("\n%s\n", qPrintable(sentence));
    for (const StatementReading &reading :
         readStatements(readRegulation(spliced(regulation.text, suggestEncoding(regulation).splices)))) {
        if (reading.unreviewed)
            std::printf("  -> %s\n", qPrintable(reading.text));
    }
}

void measureTime(int articles, const QString &path)
{
    std::vector<Heading> source = readRegulation(importFile(path).source).headings;
    std::erase_if(source, [](const Heading &heading) { return heading.kind != HeadingKind::Article; });
    QString text;
    for (int i = 0; i < articles && !source.empty(); ++i)
        text += QString("article %1\n> %2\n")
                    .arg(QString::number(i + 1),
                         QString(source[i % count(source)].legalText).replace('\n', "\n> "));
    QElapsedTimer timer;
    timer.start();
    const int statements = suggestEncoding(readRegulation(text)).statements();
    std::printf("%d articles of %s, %d kB: %d statements in %lld ms\n", articles,
                qPrintable(path.section('/', -1)), count(text) / 1000, statements, timer.elapsed());
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    if (arguments.value(0) == u"--articles") {
        measureTime(arguments.value(1).toInt(), arguments.value(2));
        return 0;
    }
    const bool samples = arguments.value(0) == u"--sample";
    QStringList used;
    for (const QString &path : arguments.mid(samples ? 2 : 0))
        used += measureShare(path);
    QRandomGenerator random(qEnvironmentVariableIntValue("FORMALEX_SEED"));
    for (int left = samples ? arguments.value(1).toInt() : 0; left > 0 && !used.isEmpty(); --left)
        printAlone(used.takeAt(random.bounded(count(used))));
    return 0;
}
