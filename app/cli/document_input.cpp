// Each document is joined to those before it, so an error names the one that does not fit.

#include "app/cli/document_input.h"

#include "app/cli/command.h"
#include "model/document/text_file.h"
#include "model/import/draft_or_document.h"
#include "model/import/importer.h"
#include "model/reading/joining.h"
#include "model/syntax/documents.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

namespace fl::cli {

namespace {

Input readOne(const QString &path)
{
    if (isDraftFile(path)) {
        Input input{*readDraft(path)};
        input.documents.resize(countOfDocuments(input.draft), {path});
        return input;
    }
    showProgress({Tr::tr("Importing the document")});
    const FileBytes file = readFileBytes(path);
    Import imported = file.error.isEmpty() ? importBytes(file.bytes) : Import{{}, file.error};
    tellOf(path, imported.notices, imported.error);
    Input input{readRegulation(sourceUnderHeading(imported))};
    reportDiagnostics(path, input.draft.text, input.draft.diagnostics);
    input.documents.push_back({path, std::move(imported.original), {file.bytes, imported.source}});
    return input;
}

} // namespace

void tellOf(const QString &path, const QStringList &notices, const QString &error)
{
    for (const QString &message : error.isEmpty() ? notices : QStringList(error))
        printError(QStringLiteral("%1: %2\n").arg(path, message));
    if (!error.isEmpty())
        throw Exit{BadInput};
}

Input readDocuments(const QStringList &paths)
{
    Input all = readOne(paths[0]);
    for (const QString &path : paths.mid(1)) {
        const Input next = readOne(path);
        const Joined joined = joinDrafts({all.draft.text, paths[0]}, {next.draft.text, path});
        tellOf(path, {}, joined.error);
        all.draft = readRegulation(joined.text);
        append(all.documents, next.documents);
    }
    return all;
}

} // namespace fl::cli
