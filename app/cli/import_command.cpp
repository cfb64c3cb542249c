// Never writes over the document that it reads. What needs a look goes to standard error.

#include "app/cli/import_command.h"

#include "app/cli/command.h"
#include "app/cli/document_input.h"
#include "app/cli/output_files.h"
#include "app/cli/word_output.h"
#include "model/import/importer.h"
#include "model/import/update/update.h"
#include "model/redline/provenance.h"
#include "model/tr.h"

#include <QFileInfo>

namespace fl::cli {

namespace {

/// A draft that is saved remembers a Word file, so that it can be marked up later.
QString remembering(const QCommandLineParser &parser, const QString &draft, const Import &imported,
                    int document = 0)
{
    const QString input = parser.positionalArguments().last();
    const bool isWord = parser.isSet("output") && input.endsWith(u".docx", Qt::CaseInsensitive);
    return isWord || !rememberedOriginal(draft).isEmpty()
               ? withProvenance(draft, pathFromDraft(input, parser.value("output")), imported.source,
                                document)
               : draft;
}

void start(const QCommandLineParser &parser, const DraftOutput &output, const Import &imported)
{
    const QString written =
        imported.articles == 1 ? Tr::tr("Wrote %1, with %2 article.") : Tr::tr("Wrote %1, with %2 articles.");
    if (output.deliver(remembering(parser, imported.source, imported)))
        print(written.arg(parser.value("output"), QString::number(imported.articles)) + u'\n');
}

void update(const QCommandLineParser &parser, const DraftOutput &output, const Import &imported)
{
    const QString path = parser.value("into");
    const TextUpdate updated = updateText(*readDraft(path), imported.source);
    QString account;
    for (const ArticleChange &change : updated.changes) {
        if (change.kind != ArticleChange::Kind::Same)
            account += change.name + ": " + describe(change) + u'\n';
    }
    account += summaryOf(updated) + u'\n';
    if (output.deliver(remembering(parser, updated.text, imported, updated.document)))
        print(account + Tr::tr("Wrote %1.").arg(parser.value("output")) + u'\n');
    else
        printError(account);
    tellOf(path, updated.notices);
}

} // namespace

int runImport(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        Tr::tr("Splits a Word, OpenDocument or RTF document, a PDF, a web page, Markdown, Akoma Ntoso or "
               "plain text into the chapters and articles of a draft."));
    parser.addOption({"into", Tr::tr("Bring the new wording into this draft, and keep its FL."), "DRAFT.fl"});
    addDraftOutput(parser);
    const QString input = parseArguments(parser, arguments, {QStringLiteral("DOCUMENT")}).first();
    const QString output = parser.value("output");
    if (QFileInfo(output).isFile() && QFileInfo(output) == QFileInfo(input))
        fail(Tr::tr("%1 is the file being imported. Choose another name for the draft.").arg(output));

    const DraftOutput draft(parser, parser.value("into"));
    const Import imported = importFile(input);
    const QString error =
        parser.isSet("into") && imported.error.isEmpty() ? objectionToUpdate(imported) : imported.error;
    tellOf(input, {}, error);
    (parser.isSet("into") ? update : start)(parser, draft, imported);
    tellOf(input, imported.notices);
    return Success;
}

} // namespace fl::cli
