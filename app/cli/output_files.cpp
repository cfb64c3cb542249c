// Two paths are the same file if they are equal once their symbolic links are resolved.

#include "app/cli/output_files.h"

#include "app/cli/command.h"
#include "model/document/draft_file.h"
#include "model/document/file_writing.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

#include <QFileInfo>

namespace fl::cli {

namespace {

/// Whatever its errors: a model or a report has no heading and no clause that FL could read.
bool isDraft(const QFileInfo &file)
{
    if (!QFileInfo(file.canonicalFilePath()).fileName().endsWith(u".fl", Qt::CaseInsensitive))
        return false;
    const Regulation regulation = readRegulation(readTextFile(file.filePath()).text);
    return !regulation.headings.empty() || !regulation.clauses.empty() || !regulation.actions.empty();
}

void failUnlessWritten(const QString &path, const QString &error)
{
    if (!error.isEmpty())
        fail(QStringLiteral("%1: %2").arg(path, error));
}

} // namespace

void protectDrafts(const QString &output, const QStringList &inputs)
{
    const QFileInfo target(output);
    const auto isTarget = [&target](const QString &input) { return QFileInfo(input) == target; };
    if (target.isFile() && (std::ranges::any_of(inputs, isTarget) || isDraft(target)))
        fail(Tr::tr("%1 is a regulation, which this would replace. Choose another name.").arg(output));
}

void writeOutput(const QString &path, const QByteArray &bytes)
{
    failUnlessWritten(path, writeFileAtomically(path, bytes));
}

void addDraftOutput(QCommandLineParser &parser)
{
    parser.addOptions(
        {{{"o", "output"}, Tr::tr("Write the draft to this file instead of printing it."), "OUT.fl"},
         {"force", Tr::tr("Replace a file that exists.")}});
}

void protectExisting(const QCommandLineParser &parser, const QString &origin)
{
    const QFileInfo target(parser.value("output"));
    if (!parser.isSet("force") && target.isFile() && target.size() > 0 && target != QFileInfo(origin))
        fail(Tr::tr("%1 already exists. Choose another name, or add --force to replace it.")
                 .arg(target.filePath()));
}

bool deliverDraft(const QCommandLineParser &parser, const QString &text, const QString &origin)
{
    if (!parser.isSet("output")) {
        printVerbatim(text.toUtf8());
        return false;
    }
    const QString output = parser.value("output");
    protectExisting(parser, origin);
    DraftFile file;
    if (QFileInfo(origin).isFile())
        file.open(origin);
    const SaveResult result = file.saveAs(output, text);
    failUnlessWritten(output, result.error);
    if (!result.notice.isEmpty())
        printError(QStringLiteral("%1: %2\n").arg(output, result.notice));
    return true;
}

} // namespace fl::cli
