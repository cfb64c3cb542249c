// The first hash is of the whole text with its numbers, and each other one of the words under a heading. An
// article whose hash is among them reads as it did at the import.

#include "model/redline/provenance.h"

#include "model/document/fingerprint.h"
#include "model/document/splice.h"
#include "model/document/text_file.h"
#include "model/import/update/matching.h"
#include "model/import/update/update.h"
#include "model/redline/text_edits.h"
#include "model/syntax/documents.h"
#include "model/syntax/lexer.h"
#include "model/syntax/reader.h"
#include "model/text/provision_names.h"
#include "model/tr.h"

#include <QDir>
#include <QRegularExpression>

namespace fl {

namespace {

constexpr int hashLength = 5;

const QRegularExpression &provenanceLine()
{
    static const QRegularExpression line(QStringLiteral(R"re(^(?:// )+Imported from "(.+)" #([\w-]+)$\n?)re"),
                                         QRegularExpression::MultilineOption);
    return line;
}

QRegularExpressionMatch provenanceIn(const QString &draft)
{
    QRegularExpressionMatch last;
    for (const QRegularExpressionMatch &match : provenanceLine().globalMatch(draft))
        last = match;
    return last;
}

QString shortHash(const TextTokens &tokens)
{
    QString keys;
    for (const TextToken &token : tokens)
        keys += token.key + u' ';
    return QString::fromLatin1(
        fingerprintOf(keys.toUtf8()).toBase64(QByteArray::Base64UrlEncoding).left(hashLength));
}

QString shortHash(const Heading &heading)
{
    return shortHash(tokensOfText((heading.title + u' ' + heading.legalText).simplified()));
}

/// The new text, with the draft's wording for what was changed in the draft alone.
class Merger
{
public:
    Merger(const Regulation &draft, const QString &imported, const QString &hashes)
        : m_draft(withFrontHeading(draft.text)), m_text(withFrontHeading(imported))
    {
        for (int at = hashLength; at < count(hashes); at += hashLength)
            m_hashes.insert(hashes.mid(at, hashLength));
    }

    QString run(QStringList &notices)
    {
        const std::vector<Successor> successors = matchHeadings(m_draft, m_text);
        std::map<int, int> parts;
        for (const Successor &successor : successors)
            ++parts[successor.heading.extent.begin];
        std::vector<Splice> splices;
        std::vector<bool> isCarried(m_draft.headings.size());
        for (const auto &[heading, sources] : successors) {
            for (const int source : sources)
                isCarried[source] = shortHash(m_draft.headings[source]) == shortHash(heading);
            if (isEdited(heading) || sources.size() > 1 || parts[heading.extent.begin] > 1)
                continue;
            if (sources.empty() && !heading.legalText.isEmpty()) {
                splices.push_back({heading.extent, {}});
            } else if (!sources.empty() && !isCarried[sources[0]] && isEdited(m_draft.headings[sources[0]])) {
                splices.push_back({heading.extent, reworded(heading, m_draft.headings[sources[0]])});
                isCarried[sources[0]] = true;
            }
        }
        for (int index = 0; index < count(m_draft.headings); ++index) {
            const Heading &heading = m_draft.headings[index];
            if (!isCarried[index] && isEdited(heading) && !heading.legalText.isEmpty())
                notices += Tr::tr("The draft's own wording of %1 was left out, in favour of the new version.")
                               .arg(citeProvision(legalTextOf(m_draft),
                                                  legalTextOf(m_draft).provisionOfHeading[index]));
        }
        return spliced(m_text.text, lastFirst(splices));
    }

private:
    bool isEdited(const Heading &heading) const { return !m_hashes.contains(shortHash(heading)); }

    QString reworded(const Heading &heading, const Heading &own) const
    {
        QString line = m_text.source(
            heading.title.isEmpty() ? heading.line : Span{heading.line.begin, heading.titleSpan.begin - 1});
        if (!own.title.isEmpty())
            line = line.trimmed() + u' ' + quoted(own.title);
        return (QStringList(line) + asLegalLines(own.legalText)).join(u'\n') + u'\n';
    }

    const Regulation m_draft;
    const Regulation m_text;
    QSet<QString> m_hashes;
};

} // namespace

QString withProvenance(const QString &draft, const QString &path, const QString &imported, int document)
{
    const Regulation text = withFrontHeading(imported);
    QString hashes = shortHash(tokensOfDraft(text));
    for (const Heading &heading : text.headings)
        hashes += shortHash(heading);
    // An update sets the comment aside with an article that has gone, at the end of the last document.
    static const QRegularExpression setAside(QStringLiteral(R"(^// // Imported from .*\n?)"),
                                             QRegularExpression::MultilineOption);
    const Regulation whole = readRegulation(QString(draft).remove(setAside));
    const Span extent = extentOfDocument(whole, document);
    QString own = whole.source(extent).remove(provenanceLine());
    while (!own.endsWith(u"\n\n"))
        own += u'\n';
    static const QRegularExpression lineEnd(QStringLiteral("\\R"));
    own += QStringLiteral("// Imported from \"%1\" #%2\n").arg(QString(path).replace(lineEnd, "?"), hashes);
    return spliced(whole.text, {{extent, extent.end < count(whole.text) ? own + u'\n' : own}});
}

QString rememberedOriginal(const QString &draft)
{
    return provenanceIn(draft).captured(1);
}

QString findOriginal(const QString &draft, const QString &draftPath)
{
    const QString path = rememberedOriginal(draft);
    const QDir folder = QFileInfo(draftPath).dir();
    for (const QString &candidate : {path, QFileInfo(path).fileName()}) {
        if (QFileInfo(folder, candidate).isFile())
            return QDir::cleanPath(folder.filePath(candidate));
    }
    return {};
}

FollowedOriginal followOriginal(const Regulation &whole, const QString &path, int document)
{
    const Regulation draft = readRegulation(textOfDocument(whole, document));
    const FileBytes file = readFileBytes(path);
    const Import import = file.error.isEmpty() ? importBytes(file.bytes) : Import{{}, file.error};
    if (!import.error.isEmpty())
        return {.error = import.error};
    FollowedOriginal followed{{file.bytes, import.source}, whole.text};
    const TextTokens tokens = tokensOfDraft(withFrontHeading(import.source));
    const QRegularExpressionMatch provenance = provenanceIn(draft.text);
    const QString hashes = provenance.captured(2);
    if (hashes.startsWith(shortHash(tokens)))
        return followed;
    if (!areVersions(tokens, tokensOfDraft(draft)))
        return {.error = Tr::tr("Its text is too unlike the draft's to be the draft's original.")};
    if (!provenance.hasMatch()) {
        followed.notices +=
            Tr::tr("The draft does not remember its original, so every difference between the two "
                   "is shown as a tracked change.");
        return followed;
    }
    QStringList lost;
    const TextUpdate update = updateText(whole, Merger(draft, import.source, hashes).run(lost), document);
    followed.draft = withProvenance(update.text, provenance.captured(1), import.source, document);
    followed.notices =
        QStringList{Tr::tr("The original has changed since the import, so its new version was followed."),
                    summaryOf(update)} +
        lost + update.notices;
    return followed;
}

} // namespace fl
