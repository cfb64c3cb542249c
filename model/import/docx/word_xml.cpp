// A QXmlStreamReader that counts its depth, and takes any DOCTYPE for damage.

#include "model/import/docx/word_xml.h"

#include "model/limits.h"

namespace fl {

WordXml::WordXml(const QByteArray &bytes) : m_xml(bytes), m_missing(bytes.isEmpty())
{
    m_xml.setNamespaceProcessing(false);
    // Word declares no entities, and with them a small file could unfold past any limit.
    if (bytes.contains("<!DOCTYPE"))
        m_xml.raiseError();
}

bool WordXml::next()
{
    while (!m_xml.atEnd()) {
        m_xml.readNext();
        m_depth += int(m_xml.isStartElement()) - int(m_xml.isEndElement());
        if (m_xml.isDTD() || isTooDeep())
            m_xml.raiseError();
        else if (m_xml.isStartElement() || m_xml.isEndElement())
            return true;
    }
    return false;
}

QString WordXml::text()
{
    --m_depth;
    return m_xml.readElementText();
}

void WordXml::skip()
{
    const int outside = m_depth - 1;
    while (m_depth > outside && next()) {
    }
}

bool WordXml::isTooDeep() const
{
    return m_depth > limits::nesting;
}

QString WordXml::attribute(QStringView name) const
{
    const QXmlStreamAttributes attributes = m_xml.attributes();
    for (const QXmlStreamAttribute &attribute : attributes) {
        const QStringView written = attribute.qualifiedName();
        if (written.sliced(written.indexOf(u':') + 1) == name)
            return attribute.value().toString();
    }
    return {};
}

} // namespace fl
