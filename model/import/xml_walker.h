// Walks an XML document, to a depth of `limits::nesting`. Names are taken without their prefix, so the
// versions of a format read alike.

#pragma once

#include <QXmlStreamReader>

namespace fl {

class XmlWalker
{
public:
    explicit XmlWalker(const QByteArray &bytes);
    explicit XmlWalker(const QString &text);

    /// Moves to the next start or end of an element.
    bool next();
    /// The same, or to the text before it.
    bool nextOrText();
    bool starts(QStringView name) const { return m_xml.isStartElement() && m_xml.name() == name; }
    bool ends(QStringView name) const { return m_xml.isEndElement() && m_xml.name() == name; }
    bool isStart() const { return m_xml.isStartElement(); }
    bool isText() const { return m_xml.isCharacters(); }
    QStringView name() const { return m_xml.name(); }
    QStringView characters() const { return m_xml.text(); }
    int depth() const { return m_depth; }
    /// The last element that has started, counted from 0 in the order of the document.
    int element() const { return m_element; }
    qint64 line() const { return m_xml.lineNumber(); }

    bool hasAttribute(QStringView name) const { return !attribute(name).isNull(); }
    /// Null if the element has no such attribute.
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
    int m_element = -1;
};

} // namespace fl
