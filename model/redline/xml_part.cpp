// Qt's reader tells where each tag ends. It starts at the nearest "<" before that, since no attribute may
// hold one.

#include "model/redline/xml_part.h"

#include "model/import/xml_walker.h"

namespace fl {

XmlPart::XmlPart(const QByteArray &bytes)
    : m_encoding(QStringConverter::encodingForData(bytes, u'<').value_or(QStringConverter::Utf8))
{
    QStringDecoder decode(m_encoding, QStringConverter::Flag::ConvertInitialBom);
    m_text = decode(bytes);
    const int start = m_text.startsWith(QChar::ByteOrderMark) ? 1 : 0;
    QXmlStreamReader xml(m_text.sliced(start));
    xml.setNamespaceProcessing(false);
    for (int open = none; !xml.atEnd() && xml.readNext() != QXmlStreamReader::DTD;) {
        if (!xml.isStartElement() && !xml.isEndElement())
            continue;
        const int end = int(m_text.lastIndexOf(u'>', start + xml.characterOffset() - 1)) + 1;
        const int begin = int(m_text.lastIndexOf(u'<', end - 1));
        if (xml.isStartElement()) {
            m_elements.push_back({xml.name().toString(), open, 0, {begin, end}, {end, end}});
            open = count(m_elements) - 1;
        } else {
            XmlElement &element = m_elements[open];
            element.next = count(m_elements);
            element.whole.end = end;
            element.content.end = std::max(begin, element.content.begin);
            open = element.parent;
        }
    }
    m_isSound = xml.isEndDocument() && !decode.hasError();
    if (!m_isSound)
        m_elements.assign(1, {.next = 1});
}

std::vector<int> XmlPart::children(int element) const
{
    std::vector<int> found;
    for (int at = element + 1; element != none && at < m_elements[element].next; at = m_elements[at].next)
        found.push_back(at);
    return found;
}

int XmlPart::child(int element, QStringView name) const
{
    for (const int at : children(element)) {
        if (m_elements[at].name == name)
            return at;
    }
    return none;
}

QString XmlPart::attribute(int element, QStringView name) const
{
    XmlWalker tag(source({m_elements[element].whole.begin, m_elements[element].content.begin}));
    return tag.next() ? tag.attribute(name) : QString();
}

QString XmlPart::characters(int element) const
{
    QString all;
    for (XmlWalker xml(source(m_elements[element].whole)); xml.nextOrText();)
        all += xml.isText() ? xml.characters() : QStringView();
    return all;
}

QString XmlPart::prefix() const
{
    const int begin = m_elements[0].whole.begin + 1;
    int end = begin;
    while (end < m_elements[0].content.begin && m_text[end] != u':' && !m_text[end].isSpace())
        ++end;
    return end < m_elements[0].content.begin && m_text[end] == u':' ? source({begin, end + 1}) : QString();
}

void XmlPart::appendTo(int element, const QString &xml)
{
    const XmlElement &outer = m_elements[element];
    if (outer.content.end < outer.whole.end)
        return insert(outer.content.end, xml);
    const QString name =
        source({outer.whole.begin + 1, outer.whole.end - 2}).simplified().section(u' ', 0, 0);
    replace({outer.whole.end - 2, outer.whole.end}, u'>' + xml + "</" + name + u'>');
}

QByteArray XmlPart::edited() const
{
    std::vector<Splice> splices = m_splices;
    std::ranges::stable_sort(
        splices, {}, [](const Splice &splice) { return std::pair(splice.span.begin, splice.span.end); });
    QString result;
    int copied = 0;
    for (const Splice &splice : splices) {
        result += slice(m_text, {copied, std::max(copied, splice.span.begin)});
        result += splice.text;
        copied = std::max(copied, splice.span.end);
    }
    result += QStringView(m_text).sliced(copied);
    return QStringEncoder(m_encoding)(result);
}

QString escapedXml(QString text)
{
    text.removeIf(
        [](QChar c) { return (c < u' ' && c != u'\t' && c != u'\n' && c != u'\r') || c >= u'\uFFFE'; });
    return text.toHtmlEscaped().replace(u'\r', QLatin1String("&#13;"));
}

} // namespace fl
