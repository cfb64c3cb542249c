// Word keeps the answers to a comment, and whether it is resolved, in further parts, which know a comment by
// the id of its last paragraph.

#include "model/redline/comment_list.h"

#include <QSet>

namespace fl {

namespace {

class CommentList
{
public:
    CommentList(WordFile &file, const WordTrace &trace)
        : m_file(file), m_trace(trace),
          m_name(trace.parts
                     .value(QStringLiteral("comments"),
                            {trace.mainPart.left(trace.mainPart.lastIndexOf(u'/') + 1) + "comments.xml"})
                     .first())
    {
    }

    void removeOwn()
    {
        if (!m_file.has(m_name))
            return;
        const QSet<QString> followedUp = paragraphsFollowedUp();
        XmlPart &list = m_file.part(m_name);
        QSet<QString> ids;
        QSet<QString> paragraphs;
        for (const int comment : list.children(0)) {
            if (list.attribute(comment, u"author") != ownAuthor)
                continue;
            const std::vector<int> children = list.children(comment);
            const QString last = children.empty() ? QString() : list.attribute(children.back(), u"paraId");
            if (!last.isEmpty() && followedUp.contains(last)) {
                m_kept += withoutSpaces(list.characters(comment));
            } else {
                ids.insert(list.attribute(comment, u"id"));
                paragraphs.insert(last);
                list.replace(list[comment].whole, {});
            }
        }
        removeMarks(ids);
        removeEntries(u"commentsExtended", u"paraId", paragraphs);
        removeEntries(u"commentsExtensible", u"durableId",
                      removeEntries(u"commentsIds", u"paraId", paragraphs));
    }

    void add(std::vector<WordComment> &comments, Signer &signer)
    {
        if (comments.empty())
            return;
        const QString schema = namespaceOf(m_file.part(m_trace.mainPart));
        XmlPart &list =
            m_file.part(m_name, QStringLiteral(R"(<w:comments xmlns:w="%1"/>)").arg(escapedXml(schema)));
        const WordMarkup markup(list);
        QString xml;
        for (WordComment &comment : comments) {
            if (m_kept.removeOne(withoutSpaces(comment.paragraphs.join(QString()))))
                continue;
            comment.id = signer.nextId();
            QString content = markup.element("p", markup.element("r", markup.element("annotationRef")) +
                                                      markup.run(comment.paragraphs[0], markup.element("b")));
            for (const QString &paragraph : comment.paragraphs.mid(1))
                content += markup.element("p", markup.run(paragraph));
            WordMarkup::Attributes attributes = WordMarkup::signature(comment.id, signer);
            attributes.emplace_back("initials", "FL");
            xml += markup.element("comment", content, attributes);
        }
        list.appendTo(0, xml);
        const bool isStrict = schema.contains(u"purl.oclc.org");
        m_file.link(m_trace.mainPart, m_name,
                    isStrict ? "http://purl.oclc.org/ooxml/officeDocument/relationships/comments"
                             : "http://schemas.openxmlformats.org/officeDocument/2006/relationships/comments",
                    "comments");
    }

private:
    static QString withoutSpaces(const QString &text) { return text.simplified().remove(u' '); }

    std::vector<XmlPart *> partsOf(QStringView kind)
    {
        std::vector<XmlPart *> parts;
        for (const QString &name : m_trace.parts.value(kind.toString())) {
            if (m_file.has(name))
                parts.push_back(&m_file.part(name));
        }
        return parts;
    }

    QSet<QString> paragraphsFollowedUp()
    {
        QSet<QString> paragraphs;
        for (const XmlPart *part : partsOf(u"commentsExtended")) {
            for (const int entry : part->children(0)) {
                paragraphs.insert(part->attribute(entry, u"paraIdParent"));
                if (const QString done = part->attribute(entry, u"done"); done == u"1" || done == u"true")
                    paragraphs.insert(part->attribute(entry, u"paraId"));
            }
        }
        return paragraphs;
    }

    /// Gives the durable ids of those that it removes.
    QSet<QString> removeEntries(QStringView kind, QStringView attribute, const QSet<QString> &values)
    {
        QSet<QString> durable;
        for (XmlPart *part : partsOf(kind)) {
            for (const int entry : part->children(0)) {
                if (const QString value = part->attribute(entry, attribute);
                    value.isEmpty() || !values.contains(value))
                    continue;
                durable.insert(part->attribute(entry, u"durableId"));
                part->replace((*part)[entry].whole, {});
            }
        }
        return durable;
    }

    void removeMarks(const QSet<QString> &ids)
    {
        std::vector<XmlPart *> parts{&m_file.part(m_trace.mainPart)};
        append(parts, partsOf(u"footnotes"));
        append(parts, partsOf(u"endnotes"));
        for (XmlPart *each : parts) {
            XmlPart &part = *each;
            for (int mark = 1; mark < count(part.elements()); ++mark) {
                if (!part[mark].name.startsWith(u"commentR") || !ids.contains(part.attribute(mark, u"id")))
                    continue;
                const int parent = part[mark].parent;
                const bool isAloneInRun =
                    part[parent].name == u"r" &&
                    count(part.children(parent)) == (part.child(parent, u"rPr") == none ? 1 : 2);
                part.replace(part[isAloneInRun ? parent : mark].whole, {});
            }
        }
    }

    WordFile &m_file;
    const WordTrace &m_trace;
    const QString m_name;
    /// The words of our own comments that stay.
    QStringList m_kept;
};

} // namespace

void listComments(WordFile &file, const WordTrace &trace, std::vector<WordComment> &comments, Signer &signer)
{
    CommentList list(file, trace);
    list.removeOwn();
    list.add(comments, signer);
}

} // namespace fl
