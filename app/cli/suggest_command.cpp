// The draft goes to the file or to standard output, and the account of what was left out to standard error.

#include "app/cli/suggest_command.h"

#include "app/cli/command.h"
#include "app/cli/output_files.h"
#include "model/reading/suggestion.h"
#include "model/syntax/reader.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl::cli {

namespace {

QString accountOf(const LegalText &legal, const ArticleOutcome &article)
{
    QString text;
    const auto words = [&legal](Span span) { return legal.quote(span); };
    for (const SentenceOutcome &sentence : article.sentences) {
        const QString where = standingAlone(citeProvision(legal, legal.sentences[sentence.source].provision));
        if (!sentence.used && sentence.isNorm)
            text +=
                Tr::tr("%1: no suggestion for “%2” %3").arg(where, words(sentence.span), sentence.reason) +
                u'\n';
        for (const Piece &piece : sentence.used ? sentence.pieces : std::vector<Piece>()) {
            if (piece.role == Piece::Role::LeftOut)
                text += Tr::tr("%1: left out “%2”").arg(where, words(piece.span)) + u'\n';
        }
    }
    return text;
}

} // namespace

int runSuggest(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Proposes FL for each article that has none, marked as unreviewed."));
    addDraftOutput(parser);
    const QString input = parseArguments(parser, arguments, {QStringLiteral("FILE")}).first();
    const DraftOutput output(parser, input);
    const Regulation regulation = readRegulation(readInput(input));
    reportDiagnostics(input, regulation.text, regulation.diagnostics);

    const Suggestion suggestion = suggestEncoding(regulation);
    if (output.deliver(spliced(regulation.text, suggestion.splices)))
        print(Tr::tr("Wrote %1. Suggested clauses, none of them reviewed: %2.")
                  .arg(parser.value("output"), QString::number(suggestion.statements())) +
              u'\n');
    for (const ArticleOutcome &article : suggestion.articles)
        printError(accountOf(legalTextOf(regulation), article));
    return Success;
}

} // namespace fl::cli
