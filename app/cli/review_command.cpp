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
#include "model/document/text_file.h"
#include "model/import/importer.h"
#include "model/redline/provenance.h"
#include "model/syntax/reader.h"
#include "model/tr.h"
#include "views/report/memorandum.h"

#include <QDir>
#include <QFileInfo>

namespace fl::cli {

namespace {

struct ReviewInput {
    Regulation draft{};
    /// Nothing for a draft.
    std::optional<Original> original{};
    SourceDocument source{};
};

/// A draft is known by its name, or else by being FL with no error that has some legal text or a clause.
ReviewInput readForReview(const QString &path)
{
    if (path.endsWith(u".fl", Qt::CaseInsensitive))
        return {*readDraft(path)};
    if (Regulation draft = readRegulation(readTextFile(path).text);
        !hasErrors(draft.diagnostics) &&
        (!draft.clauses.empty() || (!draft.legalLines.empty() && !draft.headings.empty())))
        return {std::move(draft)};
    showProgress({Tr::tr("Importing the document")});
    const FileBytes file = readFileBytes(path);
    Import imported = file.error.isEmpty() ? importBytes(file.bytes) : Import{{}, file.error};
    for (const QString &message : imported.error.isEmpty() ? imported.notices : QStringList(imported.error))
        printError(QStringLiteral("%1: %2\n").arg(path, message));
    if (!imported.error.isEmpty())
        throw Exit{BadInput};
    return {readRegulation(sourceUnderHeading(imported)),
            std::move(imported.original),
            {file.bytes, imported.source}};
}

} // namespace

int runReview(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Reads a legal text, finds where it contradicts itself, and proofreads it. It takes any "
               "document that can be "
               "imported, or a draft. Exit status: 0 no finding, 1 findings, 2 bad input, 3 undecided."));
    addVerdictOptions(parser);
    addOutputOptions(parser,
                     Tr::tr("Also write the report as a PDF, the document marked up for Word, or the draft "
                            "with what was read."),
                     "OUT.pdf|OUT.docx|OUT.fl");
    addOriginalOption(parser);
    addCheckOptions(parser);
    const QString path = parseArguments(parser, arguments, {QStringLiteral("DOCUMENT")}).first();
    const QString format = formatFrom(parser);
    const QString output = parser.value("output");
    const bool writesDraft = output.endsWith(u".fl", Qt::CaseInsensitive);
    const bool writesWord = output.endsWith(u".docx", Qt::CaseInsensitive);
    if (parser.isSet("output") && !writesDraft && !writesWord &&
        !output.endsWith(u".pdf", Qt::CaseInsensitive))
        fail(Tr::tr("The name after -o must end in .pdf, .docx or .fl, and “%1” does not.").arg(output));
    if (QFileInfo(output).isFile() && QFileInfo(output) == QFileInfo(path))
        fail(Tr::tr("%1 is the document under review, which is never changed. Choose another name.")
                 .arg(output));
    const auto draft = writesDraft ? std::optional(DraftOutput(parser)) : std::nullopt;
    const auto result = writesDraft ? std::nullopt : std::optional(ResultOutput(parser, {path}));

    ReviewInput input = readForReview(path);
    if (writesWord && !input.original)
        input.source = originalOfDraft(parser, path, input.draft);
    else if (parser.isSet("original"))
        fail(Tr::tr("--original goes only with a draft and -o OUT.docx."));
    reportDiagnostics(path, input.draft.text,
                      input.original ? input.draft.diagnostics : std::vector<Diagnostic>());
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
    print(format == u"text" ? text.rest(report)
          : format == u"brief"
              ? briefOf(report, {.remarks = true, .coverage = isStrict})
              : jsonOfReview(report, input.draft, path, input.original ? &*input.original : nullptr));
    QString written = Tr::tr("Wrote %1.").arg(QDir::toNativeSeparators(output));
    if (const QString &read = report.theory->regulation->text; writesDraft) {
        draft->deliver(
            input.original ? withProvenance(read, pathFromDraft(path, output), input.source.imported) : read);
    } else if (writesWord) {
        const Redline redline = markUp(report, input.source, path);
        result->write(redline.bytes);
        written += u' ' + summaryOf(redline);
    } else if (!output.isEmpty()) {
        showProgress({Tr::tr("Writing the report")});
        result->write(toPdf(
            typesetMemorandum(report, {.fileName = path, .mends = firstMends(report, options, memory)})));
    }
    if (!output.isEmpty())
        (format == u"text" ? print : printError)(written + u'\n');
    keepLogs(parser, report);
    return statusOf(report, isStrict);
}

} // namespace fl::cli
