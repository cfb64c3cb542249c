// Builds small Word files, and looks at marked ones as Word would, with no code of model/redline.

#pragma once

#include "model/import/office/zip_archive.h"
#include "tests/model/import/zip_writer.h"

#include <QXmlStreamReader>

namespace fl::test {

inline QByteArray wordPart(const QString &root, const QString &content)
{
    return QString("<?xml version='1.0' encoding='UTF-8'?>\r\n<w:%1 xmlns:w14='urn:w14' "
                   "xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'>%2</w:%1>")
        .arg(root, content)
        .toUtf8();
}

inline QByteArray wordFile(const QString &body, ZipMembers more = {})
{
    more["word/document.xml"] = wordPart("document", "<w:body>" + body + "<w:sectPr/></w:body>");
    return zipped(more);
}

inline QString wordRun(const QString &text, const QString &look = {})
{
    return "<w:r>" + (look.isEmpty() ? look : "<w:rPr>" + look + "</w:rPr>") + "<w:t xml:space='preserve'>" +
           text.toHtmlEscaped() + "</w:t></w:r>";
}

inline QString wordParagraphs(const QStringList &lines)
{
    QString xml;
    for (const QString &line : lines)
        xml += "<w:p>" + (line.startsWith('<') ? line : wordRun(line)) + "</w:p>";
    return xml;
}

inline ZipMembers unzipped(const QByteArray &bytes)
{
    ZipArchive archive(bytes);
    ZipMembers members;
    zip_t *names = zip_open_from_source(zip_source_buffer_create(bytes.constData(), bytes.size(), 0, nullptr),
                                        ZIP_RDONLY, nullptr);
    for (zip_int64_t index = 0; index < zip_get_num_entries(names, 0); ++index)
        members[zip_get_name(names, index, 0)] = archive.read(zip_get_name(names, index, 0));
    zip_discard(names);
    return members;
}

struct XmlNode {
    QString name{};
    QMap<QString, QString> attributes{};
    QString text{};
    std::vector<XmlNode> children{};

    bool isOurs() const { return attributes["author"] == "FormaLex"; }

    const XmlNode *find(const QString &wanted) const
    {
        const auto found = std::ranges::find(children, wanted, &XmlNode::name);
        return found == children.end() ? nullptr : &*found;
    }

    void visit(const std::function<void(const XmlNode &)> &visitor) const
    {
        visitor(*this);
        for (const XmlNode &child : children)
            child.visit(visitor);
    }
};

inline XmlNode treeOf(const QByteArray &bytes)
{
    std::vector<XmlNode> open(1);
    QXmlStreamReader xml(bytes);
    while (!bytes.isEmpty() && !xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement) {
            open.push_back({xml.name().toString()});
            for (const QXmlStreamAttribute &attribute : xml.attributes())
                open.back().attributes[attribute.name().toString()] = attribute.value().toString();
        } else if (xml.isEndElement()) {
            open[open.size() - 2].children.push_back(std::move(open.back()));
            open.pop_back();
        } else if (xml.isCharacters()) {
            open.back().text += xml.text();
        }
    }
    if (xml.hasError())
        qFatal("A part is not well-formed: %s", qPrintable(xml.errorString()));
    return open[0];
}

/// What is left of a file once our comments are removed and our changes rejected. How its text is cut into
/// runs does not show: each character has its formatting, and the tracked change that it stands in.
class RejectedView
{
public:
    explicit RejectedView(const ZipMembers &members)
    {
        treeOf(members["word/comments.xml"]).visit([this](const XmlNode &node) {
            if (node.isOurs())
                m_ours.insert(node.attributes["id"]);
        });
    }

    QString of(const XmlNode &node, const QString &format = {}) const
    {
        const bool isChange = node.name == "ins" || node.name == "del";
        const XmlNode *properties = node.name == "p" ? node.find("pPr") : nullptr;
        const XmlNode *look = (properties ? properties : &node)->find("rPr");
        const XmlNode *newMark = properties && look ? look->find("ins") : nullptr;
        if ((node.isOurs() && node.name != "del") || (newMark && newMark->isOurs()) ||
            (node.name.startsWith("commentR") && m_ours.contains(node.attributes["id"])))
            return {};
        QString inner = node.name == "r" && look ? format + of(*look) : format;
        if (isChange && !node.isOurs())
            inner += node.name + node.attributes["author"];
        QString content;
        for (const XmlNode &child : node.children)
            content += node.name == "r" && &child == look ? QString() : of(child, inner);
        if (node.name == "t" || node.name == "delText") {
            for (const QChar character : node.text)
                content += character + QString::number(qHash(format) % 1000);
            return content;
        }
        if (node.name == "r" || isChange || ((node.name == "pPr" || node.name == "rPr") && content.isEmpty()))
            return content;
        QMap<QString, QString> attributes = node.attributes;
        attributes.remove("space");
        if (node.name == "rPrChange")
            attributes.remove("id");
        return '<' + QString(node.name).replace("delI", "i") + attributes.values().join(' ') + format + '>' +
               node.text.trimmed() + content + "</>";
    }

private:
    QSet<QString> m_ours;
};

struct SeenComment {
    QString author{};
    QString text{};
    /// With all changes accepted.
    QString words{};
    int marks = 0;
};

/// By id.
inline QMap<int, SeenComment> commentsIn(const QByteArray &file)
{
    const ZipMembers members = unzipped(file);
    QMap<int, SeenComment> comments;
    QSet<int> open;
    int current = 0;
    treeOf(members["word/comments.xml"]).visit([&](const XmlNode &node) {
        if (node.name == "comment")
            comments[current = node.attributes["id"].toInt()].author = node.attributes["author"];
        else if (node.name == "t")
            comments[current].text += node.text + '\n';
    });
    for (const QByteArray &part : members.keys()) {
        if (part.endsWith(".xml"))
            treeOf(members[part]).visit([&](const XmlNode &node) {
                const int id = node.attributes["id"].toInt();
                if (node.name.startsWith("commentR"))
                    ++comments[id].marks;
                if (node.name == "commentRangeStart")
                    open.insert(id);
                else if (node.name == "commentRangeEnd")
                    open.remove(id);
                for (const int each : node.name == "t" ? open : QSet<int>())
                    comments[each].words += node.text;
            });
    }
    return comments;
}

} // namespace fl::test
