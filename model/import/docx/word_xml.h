// Walks one part of a Word document, to a depth of `limits::nesting`. Names are taken without their prefix,
// so the transitional and the strict form of the format read alike.

#pragma once

#include <QXmlStreamReader>

namespace fl {

class WordXml
{
public:
    explicit WordXml(const QByteArray &bytes);

    /// Moves to the next start or end of an element.
    bool next();
    bool starts(QStringView name) const { return m_xml.isStartElement() && m_xml.name() == name; }
    bool ends(QStringView name) const { return m_xml.isEndElement() && m_xml.name() == name; }
    bool isStart() const { return m_xml.isStartElement(); }
    QStringView name() const { return m_xml.name(); }

    QString attribute(QStringView name) const;
    QString value() const { return attribute(u"val"); }
    /// These two move to the end of the element that has just started.
    QString text();
    void skip();

    /// A part that is missing is not damaged.
    bool isDamaged() const { return !m_missing && m_xml.hasError(); }
    bool isTooDeep() const;

private:
    QXmlStreamReader m_xml;
    bool m_missing;
    int m_depth = 0;
};

} // namespace fl
