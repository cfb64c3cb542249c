// An edit that cannot be tracked is not dropped: it becomes a comment that says what to change.

#include "model/redline/redline.h"

#include "model/document/file_kind.h"
#include "model/document/own_output.h"
#include "model/import/docx/docx_reader.h"
#include "model/redline/comment_list.h"
#include "model/redline/part_marking.h"
#include "model/redline/placing.h"
#include "model/redline/plain_document.h"
#include "model/syntax/documents.h"
#include "model/syntax/reader.h"
#include "model/tr.h"

namespace fl {

namespace {

MarginNote noteOnUntracked(const TextEdit &edit, const TextTokens &imported, const TextTokens &draft)
{
    const QString earlier = textOfTokens(imported, edit.earlier.begin, edit.earlier.end).simplified();
    const QString later = textOfTokens(draft, edit.later.begin, edit.later.end).simplified();
    const int at = draft[std::min(edit.later.begin, count(draft) - 1)].span.begin;
    return {{at, at},
            {Tr::tr("A change to make by hand"),
             earlier.isEmpty() ? Tr::tr("Add “%1”.").arg(later)
             : later.isEmpty() ? Tr::tr("Delete “%1”.").arg(earlier)
                               : Tr::tr("Replace “%1” with “%2”.").arg(earlier, later)}};
}

Signer signerFor(WordFile &file, const WordTrace &trace, const QDateTime &time)
{
    Signer signer(time);
    signer.keepAbove(file.part(trace.mainPart));
    for (const char *kind :
         {"comments", "footnotes", "endnotes", "header", "footer", "styles", "numbering"}) {
        for (const QString &name : trace.parts.value(kind, {QStringLiteral("word/%1.xml").arg(kind)})) {
            if (file.has(name))
                signer.keepAbove(file.part(name));
        }
    }
    return signer;
}

Redline markedUp(const QByteArray &bytes, const TextTokens &imported, const TextTokens &draft,
                 std::vector<MarginNote> notes, const QDateTime &time)
{
    WordFile file(bytes);
    const ShownText shown(traceDocx(bytes), file);
    if (!shown.trace.error.isEmpty())
        return {.error = shown.trace.error};
    const Placer placer(draft, imported, shown);
    Redline redline{.changes = count(placer.revisions())};
    for (const TextEdit &edit : placer.untracked())
        notes.push_back(noteOnUntracked(edit, imported, draft));
    if (!placer.untracked().empty())
        redline.notices +=
            Tr::tr("Changes that could not be tracked, such as one to an automatic number: %1. Each "
                   "has a comment that says what to do.")
                .arg(count(placer.untracked()));

    std::ranges::stable_sort(notes, {}, [](const MarginNote &note) { return note.words.begin; });
    std::vector<WordComment> comments;
    for (const MarginNote &note : notes) {
        if (const std::optional<WordComment> comment = placer.commentOn(note.words))
            comments.push_back({comment->begin, comment->end, note.paragraphs + comment->paragraphs});
    }
    if (comments.size() < notes.size())
        redline.notices += Tr::tr("There is no legal text to put the comments on, so they were left out.");
    redline.comments = count(comments);

    Signer signer = signerFor(file, shown.trace, time);
    listComments(file, shown.trace, comments, signer);
    if (const QString damaged = file.damagedPart(); !damaged.isEmpty())
        return {
            .error =
                Tr::tr("The Word document is damaged in its part “%1”. Open it in Word and save it again.")
                    .arg(damaged)};
    markParts(file, shown, placer.revisions(), comments, signer);
    const QByteArray packed = file.packed();
    if (packed.isEmpty())
        return {.error =
                    Tr::tr("The Word document is damaged or incomplete. Open it in Word and save it again.")};
    redline.bytes = sealedZip(packed);
    return redline;
}

} // namespace

Redline redlineOf(const Regulation &draft, const SourceDocument &source, const std::vector<MarginNote> &notes,
                  const QDateTime &time)
{
    const Regulation original = readRegulation(source.imported.isEmpty() ? draft.text : source.imported);
    const TextTokens imported = tokensOfDraft(original);
    const bool isWord = kindOf(source.bytes) == FileKind::Docx;
    return markedUp(isWord ? source.bytes : plainDocument(original, imported), imported, tokensOfDraft(draft),
                    notes, time);
}

Redline redlineOfDocument(const Regulation &draft, int document, const SourceDocument &source,
                          std::vector<MarginNote> notes)
{
    if (countOfDocuments(draft) == 1)
        return redlineOf(draft, source, notes);
    const Span extent = extentOfDocument(draft, document);
    std::erase_if(notes, [extent](const MarginNote &note) {
        return note.words.begin < extent.begin || note.words.begin >= extent.end;
    });
    for (MarginNote &note : notes)
        note.words = {note.words.begin - extent.begin, note.words.end - extent.begin};
    return redlineOf(readRegulation(draft.source(extent)), source, notes);
}

QString summaryOf(const Redline &redline)
{
    return Tr::tr("Comments: %1. Tracked changes: %2.").arg(redline.comments).arg(redline.changes);
}

} // namespace fl
