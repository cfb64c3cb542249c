// Finds the parts by their relationships, and reads styles, numbering and notes before the text that needs
// them.

#include "model/import/docx/docx_reader.h"

#include "model/import/docx/word_text.h"
#include "model/import/office/xml_package.h"
#include "model/limits.h"
#include "model/tr.h"

#include <QDir>
#include <QSet>
#include <QUrl>

namespace fl {

namespace {

class DocxReader
{
public:
    explicit DocxReader(const QByteArray &bytes, WordTracer *tracer = nullptr) : m_package(bytes)
    {
        m_context.tracer = tracer;
    }

    ReadText read()
    {
        const QString main = relatedTo({}).value(QStringLiteral("officeDocument"), {usualMain()}).first();
        m_parts = relatedTo(main);
        readParts(u"styles", [&](XmlWalker &xml) { m_context.styles.read(xml); });
        readParts(u"numbering", [&](XmlWalker &xml) { m_context.lists.read(xml); });
        readParts(u"footnotes", [&](XmlWalker &xml) { readNotes(xml, u"footnote"); });
        readParts(u"endnotes", [&](XmlWalker &xml) { readNotes(xml, u"endnote"); });

        const QByteArray text = m_package.zip.read(main);
        if (std::ranges::any_of(m_context.notes, [](const auto &note) { return !note.second.isEmpty(); }))
            readNoteSettings(text);
        ParagraphBuilder body(m_context.document);
        m_package.readBytes(text, [&](XmlWalker &xml) { readWhole(xml, body); });
        if (WordTracer *tracer = std::exchange(m_context.tracer, nullptr))
            tracer->endBody(main, m_parts);

        for (const auto &[id, uncited] : m_context.notes)
            m_context.document.addRemark(uncited);
        for (const QStringView kind : {u"header", u"footer", u"comments"})
            readParts(kind, [&](XmlWalker &xml) { readRemark(xml); });

        const QString fault = error(main);
        return fault.isEmpty() ? m_context.document.finish(body) : ReadText{{}, {}, fault};
    }

private:
    static QString usualMain() { return QStringLiteral("word/document.xml"); }

    template <typename Reader>
    void readParts(QStringView kind, Reader reader)
    {
        const QString usual = QStringLiteral("word/%1.xml").arg(kind);
        for (const QString &name : m_parts.value(kind.toString(), {usual})) {
            m_part = name;
            m_package.read(name, reader);
        }
    }

    /// The parts that `part` refers to, by their kind. The package itself is the part with no name.
    QHash<QString, QStringList> relatedTo(const QString &part)
    {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        QHash<QString, QStringList> related;
        QSet<QString> seen;
        m_package.read(
            QStringLiteral("%1_rels/%2.rels").arg(folder, part.mid(folder.size())), [&](XmlWalker &xml) {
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

    void readWhole(XmlWalker &xml, ParagraphBuilder &builder)
    {
        WordNumbering numbering(m_context.lists, m_context.document.omissions);
        readParagraphs(xml, m_context, numbering, builder);
    }

    void readRemark(XmlWalker &xml)
    {
        ParagraphBuilder part(m_context.document);
        readWhole(xml, part);
        m_context.document.addRemark(part);
    }

    void readNotes(XmlWalker &xml, QStringView kind)
    {
        WordNumbering numbering(m_context.lists, m_context.document.omissions);
        while (xml.next()) {
            if (!xml.starts(kind))
                continue;
            const QString name = kind.toString() + xml.attribute(u"id");
            ParagraphBuilder note(m_context.document);
            readParagraphs(xml, m_context, numbering, note, kind);
            m_context.notes[name] = m_context.document.takeNote(note, name);
            if (m_context.tracer)
                m_context.tracer->endNote(m_part, name);
        }
    }

    void readNoteSettings(const QByteArray &body)
    {
        NoteNumberings usual = usualNoteNumberings;
        readParts(u"settings", [&](XmlWalker &xml) { usual = readNoteNumberings(xml, usual).back(); });
        m_package.readBytes(
            body, [&](XmlWalker &xml) { m_context.noteNumberings = readNoteNumberings(xml, usual); });
    }

    QString error(const QString &main) const
    {
        if (m_package.isTooLarge())
            return refusal::tooLargeUnpacked();
        if (m_package.isTooDeep())
            return refusal::tooDeep();
        if (m_tooManyParts)
            return Tr::tr("The Word document has reached the limit of %1 parts.").arg(limits::docxParts);
        if (m_package.isDamaged() || !m_package.zip.contains(main))
            return Tr::tr("The Word document is damaged or incomplete. Open it in Word and save it again.");
        return {};
    }

    XmlPackage m_package;
    WordContext m_context;
    QHash<QString, QStringList> m_parts;
    /// The one that `readParts` is at.
    QString m_part;
    bool m_tooManyParts = false;
};

} // namespace

ReadText readDocx(const QByteArray &bytes)
{
    return DocxReader(bytes).read();
}

WordTrace traceDocx(const QByteArray &bytes)
{
    WordTracer tracer;
    const QString error = DocxReader(bytes, &tracer).read().error;
    return error.isEmpty() ? tracer.take() : WordTrace{.error = error};
}

} // namespace fl
