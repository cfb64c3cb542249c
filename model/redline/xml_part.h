// One XML part of a Word file, with the place of every element, so that it can be edited by splices. All that
// no splice touches keeps its bytes, which parsing and writing it again would not.

#pragma once

#include "model/document/splice.h"
#include "model/ids.h"

#include <QStringConverter>

namespace fl {

struct XmlElement {
    /// Without its prefix.
    QString name{};
    int parent = none;
    /// Its descendants are the elements after it and before this one.
    int next = 0;
    Span whole{};
    /// Between its tags. For `<a/>`, empty and at its end.
    Span content{};
};

class XmlPart
{
public:
    explicit XmlPart(const QByteArray &bytes);

    bool isSound() const { return m_isSound; }
    const QString &text() const { return m_text; }
    /// In the order of the document, the root first.
    const std::vector<XmlElement> &elements() const { return m_elements; }
    const XmlElement &operator[](int element) const { return m_elements[element]; }
    std::vector<int> children(int element) const;
    /// The first with this name, or `none`, which has no children itself.
    int child(int element, QStringView name) const;
    QString attribute(int element, QStringView name) const;
    /// Of the element and all in it.
    QString characters(int element) const;
    QString source(Span span) const { return slice(m_text, span).toString(); }
    /// The root's, with its colon. Empty if it has none.
    QString prefix() const;

    /// Spans are those of the text as it was read, and must not overlap. What is put at one place keeps its
    /// order.
    void replace(Span span, const QString &xml) { m_splices.push_back({span, xml}); }
    void insert(int offset, const QString &xml) { replace({offset, offset}, xml); }
    /// As the last child. Only once for each element.
    void appendTo(int element, const QString &xml);

    bool isEdited() const { return !m_splices.empty(); }
    QByteArray edited() const;

private:
    QString m_text;
    QStringConverter::Encoding m_encoding;
    bool m_isSound = false;
    std::vector<XmlElement> m_elements;
    std::vector<Splice> m_splices;
};

/// Fit to stand as text or as an attribute. It leaves out the control characters that XML cannot hold.
QString escapedXml(QString text);

} // namespace fl
