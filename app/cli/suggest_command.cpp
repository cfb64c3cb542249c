// The draft goes to the file or to standard output, and the account of what was left out to standard error.

#include "app/cli/suggest_command.h"

#include "app/cli/command.h"
#include "app/cli/output_files.h"
#include "model/reading/suggestion.h"
#include "model/reading/text_reading.h"
#include "model/syntax/reader.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

namespace fl::cli {

namespace {

QString accountOf(const Regulation &regulation, int heading)
{
    const LegalText &legal = legalTextOf(regulation);
    QString text;
    for (int at = legal.sentencesOfHeading[heading].begin; at < legal.sentencesOfHeading[heading].end; ++at) {
        for (const Span span : reading::readingOf(regulation).sentences[at].notRead)
            text += Tr::tr("%1: not read: “%2”")
                        .arg(standingAlone(citeProvision(legal, legal.sentences[at].provision)),
                             legal.quote(span)) +
                    u'\n';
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
                  .arg(parser.value("output"), QString::number(suggestion.statements)) +
              u'\n');
    for (const int heading : suggestion.headings)
        printError(accountOf(regulation, heading));
    return Success;
}

} // namespace fl::cli
