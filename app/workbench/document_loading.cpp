// Nothing is joined unless every file can be, so a review never passes for that of more than it is.

#include "app/workbench/document_loading.h"

#include "model/document/text_file.h"
#include "model/import/draft_or_document.h"
#include "model/redline/provenance.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

#include <QFileInfo>

namespace fl {

Import loadDocument(const QString &path)
{
    Import import = importFile(path);
    if (import.error.isEmpty())
        import.source = withProvenance(import.source, QFileInfo(path).absoluteFilePath(), import.source);
    else
        import.error = Tr::tr("“%1” cannot be imported. %2").arg(QFileInfo(path).fileName(), import.error);
    return import;
}

Import loadDraftOrDocument(const QString &path)
{
    if (!isDraftFile(path))
        return loadDocument(path);
    const QString name = QFileInfo(path).fileName();
    const FileText file = readTextFile(path);
    if (!file.error.isEmpty())
        return {.error = Tr::tr("“%1” cannot be opened. %2").arg(name, file.error)};
    const Regulation draft = readRegulation(file.text);
    const auto error = std::ranges::find(draft.diagnostics, Severity::Error, &Diagnostic::severity);
    if (error == draft.diagnostics.end())
        return {file.text};
    return {.error = Tr::tr("“%1” cannot be used, because it has an error on line %2. %3")
                         .arg(name, QString::number(draft.lines.line(error->span.begin)), error->message)};
}

Import loadTogether(DraftToJoin draft, const QStringList &paths)
{
    QStringList notices;
    for (const QString &path : paths) {
        const Import import = loadDraftOrDocument(path);
        if (!import.error.isEmpty())
            return import;
        const QString name = QFileInfo(path).fileName();
        for (const QString &notice : import.notices)
            notices += Tr::tr("%1: %2").arg(name, notice);
        const Joined joined =
            draft.text.isEmpty() ? Joined{import.source} : joinDrafts(draft, {import.source, path});
        if (!joined.error.isEmpty())
            return {.error = Tr::tr("“%1” cannot be added. %2").arg(name, joined.error)};
        draft = {joined.text, draft.text.isEmpty() ? path : draft.path};
    }
    return {.source = draft.text, .notices = notices};
}

} // namespace fl
