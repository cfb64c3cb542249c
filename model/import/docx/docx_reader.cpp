// Finds the parts by their relationships, and reads styles, numbering and notes before the text that needs
// them. Damage in any part is an error, so the result is never half a text.

#include "model/import/docx/docx_reader.h"

#include "model/import/docx/word_text.h"
#include "model/import/docx/zip_archive.h"
#include "model/import/xml_walker.h"
#include "model/limits.h"
#include "model/tr.h"

#include <QDir>
#include <QSet>
#include <QUrl>

namespace fl {

namespace {

constexpr int megabyte = 1024 * 1024;

QString joined(const std::vector<Paragraph> &paragraphs)
{
    QStringList texts;
    for (const Paragraph &paragraph : paragraphs)
        texts.append(paragraph.text.trimmed());
    return texts.join(u'\n').trimmed();
}

class DocxReader
{
public:
    explicit DocxReader(const QByteArray &bytes) : m_zip(bytes) {}

    ReadText read()
    {
        const QString main = relatedTo({}).value(QStringLiteral("officeDocument"), {usualMain()}).first();
        m_parts = relatedTo(main);
        readParts(u"styles", [&](XmlWalker &xml) { m_context.styles.read(xml); });
        readParts(u"numbering", [&](XmlWalker &xml) { m_context.numbering.read(xml); });
        readParts(u"footnotes", [&](XmlWalker &xml) { readNotes(xml, u"footnote"); });
        readParts(u"endnotes", [&](XmlWalker &xml) { readNotes(xml, u"endnote"); });
        readPart(main, [&](XmlWalker &xml) { m_paragraphs = readParagraphs(xml, m_context); });
        m_damaged |= !m_zip.contains(main);
        std::vector<Paragraph> stored = std::exchange(m_context.stored, {});
        stored.insert(stored.end(), m_storedNotes.begin(), m_storedNotes.end());

        for (const auto &[id, uncited] : m_context.notes)
            addRemark(uncited);
        for (const QStringView kind : {u"header", u"footer"})
            readParts(kind, [&](XmlWalker &xml) { addRemark(joined(readParagraphs(xml, m_context))); });
        readParts(u"comments", [&](XmlWalker &xml) { addRemark(joined(readParagraphs(xml, m_context))); });

        if (const QString fault = error(); !fault.isEmpty())
            return {{}, {}, fault};
        return {std::move(m_paragraphs), notices(), {}, std::move(stored)};
    }

private:
    static QString usualMain() { return QStringLiteral("word/document.xml"); }

    template <typename Reader>
    void readPart(const QString &name, Reader reader)
    {
        XmlWalker xml(m_zip.read(name));
        reader(xml);
        m_damaged |= xml.isDamaged();
        m_tooDeep |= xml.isTooDeep();
    }

    template <typename Reader>
    void readParts(QStringView kind, Reader reader)
    {
        const QString usual = QStringLiteral("word/%1.xml").arg(kind);
        for (const QString &name : m_parts.value(kind.toString(), {usual}))
            readPart(name, reader);
    }

    /// The parts that `part` refers to, by their kind. The package itself is the part with no name.
    QHash<QString, QStringList> relatedTo(const QString &part)
    {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        QHash<QString, QStringList> related;
        QSet<QString> seen;
        readPart(QStringLiteral("%1_rels/%2.rels").arg(folder, part.mid(folder.size())), [&](XmlWalker &xml) {
            while (xml.next() && seen.size() < limits::docxParts) {
                if (!xml.starts(u"Relationship") || xml.attribute(u"TargetMode") == u"External")
                    continue;
                const QString target = QUrl::fromPercentEncoding(xml.attribute(u"Target").toUtf8());
                const QString name =
                    QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target);
                if (!seen.contains(name))
                    related[xml.attribute(u"Type").section(u'/', -1)].append(name);
                seen.insert(name);
            }
        });
        m_tooManyParts |= seen.size() >= limits::docxParts;
        return related;
    }

    void readNotes(XmlWalker &xml, QStringView kind)
    {
        while (xml.next()) {
            if (!xml.starts(kind))
                continue;
            const QString key = kind.toString() + xml.attribute(u"id");
            const QString text = joined(readParagraphs(xml, m_context, kind));
            m_context.notes[key] = text;
            for (Paragraph &paragraph : std::exchange(m_context.stored, {})) {
                paragraph.origin.note = key;
                m_storedNotes.push_back(std::move(paragraph));
            }
        }
    }

    /// Every section of a document may repeat the same running head.
    void addRemark(const QString &text)
    {
        if (text.isEmpty() || m_remarks.contains(text))
            return;
        m_remarks.insert(text);
        m_paragraphs.push_back({text, ParagraphRole::Remark});
    }

    QString error() const
    {
        if (m_zip.fault() == ZipArchive::Fault::TooLarge) {
            return Tr::tr("Unpacked, the Word document is larger than the limit of %1 MB.")
                .arg(limits::unpackedBytes / megabyte);
        }
        if (m_context.paragraphs > limits::importedLines)
            return refusal::tooManyLines();
        if (m_context.isTooLarge())
            return refusal::tooLarge();
        if (m_tooDeep)
            return refusal::tooDeep();
        if (m_tooManyParts)
            return Tr::tr("The Word document has reached the limit of %1 parts.").arg(limits::docxParts);
        if (m_damaged || m_zip.fault() == ZipArchive::Fault::Damaged)
            return Tr::tr("The Word document is damaged or incomplete. Open it in Word and save it again.");
        return {};
    }

    QStringList notices() const
    {
        QStringList notices = m_context.omissions.notices();
        if (m_context.hasTrackedChanges)
            notices.append(Tr::tr("The document has tracked changes. It was read as if all were accepted."));
        if (m_context.hasEquations)
            notices.append(Tr::tr("The document has equations. Each was written out on one line."));
        if (m_context.hasUnknownSymbols)
            notices.append(Tr::tr("Some signs are in a symbol font that is not known. Each stands as “�”."));
        if (!m_remarks.isEmpty())
            notices.append(Tr::tr("Page headers, footers and comments were kept as remarks at the end."));
        return notices;
    }

    ZipArchive m_zip;
    WordContext m_context;
    QHash<QString, QStringList> m_parts;
    std::vector<Paragraph> m_paragraphs;
    std::vector<Paragraph> m_storedNotes;
    QSet<QString> m_remarks;
    bool m_damaged = false;
    bool m_tooDeep = false;
    bool m_tooManyParts = false;
};

} // namespace

ReadText readDocx(const QByteArray &bytes)
{
    return DocxReader(bytes).read();
}

} // namespace fl
