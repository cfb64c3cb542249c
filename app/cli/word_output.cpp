// The draft follows a changed original only for this review: its file stays as it is.

#include "app/cli/word_output.h"

#include "app/cli/command.h"
#include "checker/review/margin_notes.h"
#include "model/redline/provenance.h"
#include "model/syntax/documents.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

#include <QDir>

namespace fl::cli {

namespace {

/// With no bytes if it has none.
SourceDocument originalOfDraft(const QCommandLineParser &parser, const QStringList &outputs, Input &input,
                               int document)
{
    const QString &path = input.documents[document].path;
    const QString text = textOfDocument(input.draft, document);
    const QString original = parser.isSet("original") ? parser.value("original") : findOriginal(text, path);
    if (!parser.isSet("original") && original.isEmpty()) {
        if (const QString remembered = rememberedOriginal(text); !remembered.isEmpty())
            tellOf(
                path,
                {Tr::tr("Its original, “%1”, was not found, so a plain Word file is written. Say where it is "
                        "with --original.")
                     .arg(remembered)});
        return {};
    }
    for (const QString &output : outputs) {
        if (QFileInfo(output).isFile() && QFileInfo(output) == QFileInfo(original))
            fail(Tr::tr("%1 is the draft's original, which is never changed. Choose another name.")
                     .arg(output));
    }
    const FollowedOriginal followed = followOriginal(input.draft, original, document);
    tellOf(original, followed.notices, followed.error);
    if (followed.draft != input.draft.text)
        input.draft = readRegulation(followed.draft);
    if (hasErrors(input.draft.diagnostics))
        fail(Tr::tr("The draft's FL does not fit the new version. Bring that in with “import --into”, and "
                    "mend the draft."));
    return followed.source;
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

WordOutput::WordOutput(const QCommandLineParser &parser, Input &input) : m_input(input)
{
    const QString wanted = parser.value("output");
    QStringList outputs;
    for (int number = 1; number <= count(input.documents); ++number)
        outputs += input.documents.size() == 1
                       ? wanted
                       : QString(wanted).insert(wanted.lastIndexOf(u'.'), u'-' + QString::number(number));
    for (const QString &output : outputs)
        m_files.emplace_back(parser, parser.positionalArguments(), output);
    for (int document = 0; document < count(input.documents); ++document) {
        if (!input.documents[document].original)
            input.documents[document].source = originalOfDraft(parser, outputs, input, document);
    }
}

QString WordOutput::write(const Report &report) const
{
    showProgress({Tr::tr("Marking up the document")});
    const std::vector<MarginNote> notes = marginNotesOf(report);
    std::vector<Redline> redlines;
    for (const InputDocument &document : m_input.documents) {
        redlines.push_back(
            redlineOfDocument(*report.theory->regulation, count(redlines), document.source, notes));
        tellOf(document.path, redlines.back().notices, redlines.back().error);
    }
    QStringList written;
    for (int document = 0; document < count(redlines); ++document) {
        m_files[document].write(redlines[document].bytes);
        written += Tr::tr("Wrote %1.").arg(QDir::toNativeSeparators(m_files[document].path())) + u' ' +
                   summaryOf(redlines[document]);
    }
    return written.join(u'\n');
}

} // namespace fl::cli
