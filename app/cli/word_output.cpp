// The draft follows a changed original only for this review: its file stays as it is.

#include "app/cli/word_output.h"

#include "app/cli/command.h"
#include "checker/review/margin_notes.h"
#include "model/redline/provenance.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

#include <QDir>

namespace fl::cli {

namespace {

void tellOf(const QString &path, const QStringList &notices, const QString &error = {})
{
    for (const QString &message : error.isEmpty() ? notices : QStringList(error))
        printError(QStringLiteral("%1: %2\n").arg(path, message));
    if (!error.isEmpty())
        throw Exit{BadInput};
}

} // namespace

void addOriginalOption(QCommandLineParser &parser)
{
    parser.addOption({"original",
                      Tr::tr("With a draft and -o OUT.docx: the document that the draft was imported from."),
                      "DOCUMENT"});
}

QString pathFromDraft(const QString &path, const QString &draftPath)
{
    return QFileInfo(draftPath).absoluteDir().relativeFilePath(QFileInfo(path).absoluteFilePath());
}

SourceDocument originalOfDraft(const QCommandLineParser &parser, const QString &path, Regulation &draft)
{
    const QString original =
        parser.isSet("original") ? parser.value("original") : findOriginal(draft.text, path);
    if (!parser.isSet("original") && original.isEmpty()) {
        if (const QString remembered = rememberedOriginal(draft.text); !remembered.isEmpty())
            tellOf(
                path,
                {Tr::tr("Its original, “%1”, was not found, so a plain Word file is written. Say where it is "
                        "with --original.")
                     .arg(remembered)});
        return {};
    }
    if (const QFileInfo output(parser.value("output")); output.isFile() && output == QFileInfo(original))
        fail(Tr::tr("%1 is the draft's original, which is never changed. Choose another name.")
                 .arg(output.filePath()));
    const FollowedOriginal followed = followOriginal(draft, original);
    tellOf(original, followed.notices, followed.error);
    if (followed.draft != draft.text)
        draft = readRegulation(followed.draft);
    if (hasErrors(draft.diagnostics))
        fail(Tr::tr("The draft's FL does not fit the new version. Bring that in with “import --into”, and "
                    "mend the draft."));
    return followed.source;
}

Redline markUp(const Report &report, const SourceDocument &source, const QString &path)
{
    showProgress({Tr::tr("Marking up the document")});
    Redline redline = redlineOf(*report.theory->regulation, source, marginNotesOf(report));
    tellOf(path, redline.notices, redline.error);
    return redline;
}

} // namespace fl::cli
