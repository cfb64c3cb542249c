// A QXmlStreamReader that counts its depth, and takes any DOCTYPE for damage.

#include "model/import/xml_walker.h"

#include "model/limits.h"

namespace fl {

XmlWalker::XmlWalker(const QByteArray &bytes) : m_xml(bytes), m_missing(bytes.isEmpty())
{
    m_xml.setNamespaceProcessing(false);
    // These formats declare no entities, and with them a small file could unfold past any limit.
    if (bytes.contains("<!DOCTYPE"))
        m_xml.raiseError();
}

XmlWalker::XmlWalker(const QString &text) : m_xml(text), m_missing(false)
{
    m_xml.setNamespaceProcessing(false);
    if (text.contains(u"<!DOCTYPE"))
        m_xml.raiseError();
}

bool XmlWalker::next()
{
    while (nextOrText()) {
        if (!isText())
            return true;
    }
    return false;
}

bool XmlWalker::nextOrText()
{
    while (!m_xml.atEnd()) {
        m_xml.readNext();
        m_depth += int(m_xml.isStartElement()) - int(m_xml.isEndElement());
        m_element += int(m_xml.isStartElement());
        if (m_xml.isDTD() || isTooDeep())
            m_xml.raiseError();
        else if (m_xml.isStartElement() || m_xml.isEndElement() || isText())
            return true;
    }
    return false;
}

QString XmlWalker::text()
{
    --m_depth;
    return m_xml.readElementText();
}

void XmlWalker::skip()
{
    const int outside = m_depth - 1;
    while (m_depth > outside && next()) {
    }
}

bool XmlWalker::isTooDeep() const
{
    return m_depth > limits::nesting;
}

QString XmlWalker::attribute(QStringView name) const
{
    const QXmlStreamAttributes attributes = m_xml.attributes();
    for (const QXmlStreamAttribute &attribute : attributes) {
        const QStringView written = attribute.qualifiedName();
        if (written.sliced(written.indexOf(u':') + 1) == name)
            return attribute.value().isEmpty() ? QStringLiteral("") : attribute.value().toString();
    }
    return {};
}

} // namespace fl
