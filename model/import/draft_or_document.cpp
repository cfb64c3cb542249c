// Under a name that does not end in .fl, a draft is known by having headings and legal text, or clauses and
// no error.

#include "model/import/draft_or_document.h"

#include "model/document/file_kind.h"
#include "model/document/text_file.h"
#include "model/syntax/reader.h"

#include <QFileInfo>

namespace fl {

bool isDraftFile(const QString &path)
{
    if (!QFileInfo(path).isFile())
        return true;
    const FileKind kind = kindOf(readFileBytes(path).bytes);
    if (kind == FileKind::Docx || kind == FileKind::OldWord || kind == FileKind::OpenDocument ||
        kind == FileKind::RichText || kind == FileKind::Pdf || kind == FileKind::Markup)
        return false;
    if (path.endsWith(u".fl", Qt::CaseInsensitive))
        return true;
    if (kind != FileKind::Unknown || path.endsWith(u".md", Qt::CaseInsensitive))
        return false;
    // Reading a long legal text as FL would take a while, and its errors show from the start.
    constexpr int telling = 20000;
    const QString text = readTextFile(path).text;
    const Regulation draft = readRegulation(text.left(telling));
    return (!draft.legalLines.empty() && !draft.headings.empty()) ||
           (!draft.clauses.empty() && (text.size() > telling || !hasErrors(draft.diagnostics)));
}

} // namespace fl
