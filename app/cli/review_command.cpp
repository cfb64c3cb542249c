// With `-o` it writes a report, a draft or a marked Word file as well. It always prints its findings, and its
// exit status is that of the check.

#include "app/cli/review_command.h"

#include "app/cli/check_options.h"
#include "app/cli/command.h"
#include "app/cli/json_format.h"
#include "app/cli/output_files.h"
#include "app/cli/text_format.h"
#include "app/cli/word_output.h"
#include "checker/checks/mends/mender.h"
#include "checker/explain/brief.h"
#include "model/reading/joining.h"
#include "model/redline/provenance.h"
#include "model/syntax/reader.h"
#include "model/text/legal_text.h"
#include "model/tr.h"
#include "views/report/memorandum.h"

#include <QDir>
#include <QFileInfo>

#include <numeric>

namespace fl::cli {

namespace {

void setPrecedence(const QCommandLineParser &parser, Regulation &draft)
{
    if (!parser.isSet("precedence"))
        return;
    const QString how = choice(parser, "precedence", {"text", "given", "none"});
    if (draft.documents.size() < 2)
        fail(Tr::tr("--precedence goes only with several documents."));
    std::vector<int> order(how == u"given" ? draft.documents.size() : 0);
    std::iota(order.begin(), order.end(), 0);
    draft = readRegulation(
        spliced(draft.text, editForOrder(draft, how == u"text" ? std::nullopt : std::optional(order))));
}

QString withProvenances(QString draft, const Input &input, const QString &draftPath)
{
    for (int index = 0; index < count(input.documents); ++index) {
        if (const InputDocument &document = input.documents[index]; document.original)
            draft = withProvenance(draft, pathFromDraft(document.path, draftPath), document.source.imported,
                                   index);
    }
    return draft;
}

} // namespace

int runReview(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Reads a legal text, finds where it contradicts itself, and proofreads it. It takes any "
               "document that can be "
               "imported, or a draft, and checks several together. Exit status: 0 no finding, 1 findings, 2 "
               "bad input, 3 undecided."));
    addVerdictOptions(parser);
    addOutputOptions(parser,
                     Tr::tr("Also write the report as a PDF, the document marked up for Word, or the draft "
                            "with what was read."),
                     "OUT.pdf|OUT.docx|OUT.fl");
    addOriginalOption(parser);
    parser.addOption({"precedence",
                      Tr::tr("Which of several documents prevails: as their text says, each over those given "
                             "after it, or none."),
                      "text|given|none"});
    addCheckOptions(parser);
    const QStringList paths = parseArguments(parser, arguments, {QStringLiteral("DOCUMENT...")});
    const QString &path = paths[0];
    const QString format = formatFrom(parser);
    const QString output = parser.value("output");
    const bool writesDraft = output.endsWith(u".fl", Qt::CaseInsensitive);
    const bool writesWord = output.endsWith(u".docx", Qt::CaseInsensitive);
    if (parser.isSet("output") && !writesDraft && !writesWord &&
        !output.endsWith(u".pdf", Qt::CaseInsensitive))
        fail(Tr::tr("The name after -o must end in .pdf, .docx or .fl, and “%1” does not.").arg(output));
    if (QFileInfo(output).isFile() && std::ranges::any_of(paths, [&output](const QString &each) {
            return QFileInfo(output) == QFileInfo(each);
        }))
        fail(Tr::tr("%1 is the document under review, which is never changed. Choose another name.")
                 .arg(output));
    const auto draft = writesDraft ? std::optional(DraftOutput(parser)) : std::nullopt;
    const auto pdf = writesDraft || writesWord ? std::nullopt : std::optional(ResultOutput(parser, paths));

    Input input = readDocuments(paths);
    if (parser.isSet("original") && (!writesWord || input.isImported() || input.documents.size() > 1))
        fail(Tr::tr("--original goes only with a draft of one document and -o OUT.docx."));
    setPrecedence(parser, input.draft);
    const auto word = writesWord ? std::optional(WordOutput(parser, input)) : std::nullopt;
    CheckOptions options = checkOptionsFrom(parser);
    options.folds = format != u"brief" || !output.isEmpty();
    TextFormat text(TextFormat::Of::Review);
    CheckObserver observer{showProgress};
    if (format == u"text")
        observer.partial = [&text](const Report &report) { print(text.settledFindings(report)); };
    const std::shared_ptr<Memory> memory = makeMemory();
    const CheckResult done = review(input.draft, options, observer, {}, memory);
    if (!done.report)
        fail(QStringLiteral("%1: %2").arg(path, done.diagnostics.back().message));
    const Report &report = *done.report;

    const bool isStrict = parser.isSet("strict");
    print(format == u"text"    ? text.rest(report)
          : format == u"brief" ? briefOf(report, {.remarks = true, .coverage = isStrict})
                               : jsonOfReview(report, input));
    if (format != u"text" && legalTextOf(*report.theory->regulation).isForeign)
        printError(
            QStringLiteral("%1: %2\n")
                .arg(path,
                     Tr::tr("The text is in neither English nor Spanish, so its sentences were not read.")));
    QString written = Tr::tr("Wrote %1.").arg(QDir::toNativeSeparators(output));
    if (draft) {
        draft->deliver(withProvenances(report.theory->regulation->text, input, output));
    } else if (word) {
        written = word->write(report);
    } else if (pdf && !output.isEmpty()) {
        showProgress({Tr::tr("Writing the report")});
        pdf->write(toPdf(
            typesetMemorandum(report, {.fileName = path, .mends = firstMends(report, options, memory)})));
    }
    if (!output.isEmpty())
        (format == u"text" ? print : printError)(written + u'\n');
    keepLogs(parser, report);
    return statusOf(report, isStrict);
}

} // namespace fl::cli
