// Only the start of the first few omitted passages is kept, so a document full of them takes no more memory.

#include "model/import/omissions.h"

#include "model/limits.h"
#include "model/tr.h"

namespace fl {

namespace {

constexpr int passagesQuoted = 5;
constexpr int longestQuotation = 100;

} // namespace

void Passages::add(QStringView text)
{
    if (!m_isOpen) {
        if (text.trimmed().isEmpty())
            return;
        m_isOpen = true;
        if (++m_count <= passagesQuoted)
            m_first.append(QString());
    }
    if (m_count <= passagesQuoted && m_first.last().size() <= 2 * longestQuotation)
        m_first.last() += text.left(2 * longestQuotation);
}

void Passages::addWhole(QStringView text)
{
    text = text.trimmed().left(2 * longestQuotation);
    if (text.isEmpty() || m_first.contains(text))
        return;
    end();
    add(text);
    end();
}

QString Passages::quoted() const
{
    QStringList quotations;
    for (const QString &passage : m_first) {
        const QString text = passage.simplified();
        quotations.append(
            Tr::tr("“%1”").arg(text.size() > longestQuotation ? text.left(longestQuotation) + u'…' : text));
    }
    const QString list = quotations.join(u", ");
    return m_count > passagesQuoted
               ? Tr::tr("%1 and %2 more").arg(list, QString::number(m_count - passagesQuoted))
               : list;
}

void Omissions::endPassages()
{
    hidden.end();
    struck.end();
}

QStringList Omissions::notices() const
{
    QStringList notices;
    if (!hidden.isEmpty())
        notices.append(Tr::tr("Hidden text was left out: %1.").arg(hidden.quoted()));
    if (!struck.isEmpty())
        notices.append(Tr::tr("Text that is struck through was left out: %1.").arg(struck.quoted()));
    if (!unknown.isEmpty())
        notices.append(Tr::tr("Some fields or elements could not be read, and were left out: %1.")
                           .arg(unknown.quoted()));
    if (pictures)
        notices.append(Tr::tr("The document has pictures or diagrams, which were left out."));
    if (embedded)
        notices.append(Tr::tr("The document has other documents embedded in it, which were left out."));
    if (trackedChanges)
        notices.append(Tr::tr("The document has tracked changes. It was read as if all were accepted."));
    if (equations)
        notices.append(Tr::tr("The document has equations. Each was written out on one line."));
    if (unknownSymbols)
        notices.append(Tr::tr("Some signs are in a symbol font that is not known. Each stands as “�”."));
    if (otherNumerals)
        notices.append(Tr::tr(
            "Some automatic numbers are in words or in other numerals. They were written in figures."));
    if (notesByPage)
        notices.append(
            Tr::tr("The document numbers its notes afresh on each page. Here they are counted through."));
    return notices;
}

QString refusal::damaged()
{
    return Tr::tr("The document is damaged or incomplete. Open it in a word processor and save it again.");
}

QString refusal::tooLarge()
{
    return Tr::tr("The text is larger than the limit of %1 MB.").arg(limits::fileBytes / (1024 * 1024));
}

QString refusal::tooLargeUnpacked()
{
    return Tr::tr("Unpacked, the document is larger than the limit of %1 MB.")
        .arg(limits::unpackedBytes / (1024 * 1024));
}

QString refusal::tooManyLines()
{
    return Tr::tr("The text has more lines than the limit of %1.").arg(limits::importedLines);
}

QString refusal::tooDeep()
{
    return Tr::tr("The document is nested deeper than the limit of %1.").arg(limits::nesting);
}

} // namespace fl
