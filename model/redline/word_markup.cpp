// All text passes through `escapedXml`.

#include "model/redline/word_markup.h"

#include "model/import/docx/word_trace.h"

#include <QRegularExpression>

namespace fl {

namespace {

const QRegularExpression &idAttribute()
{
    static const QRegularExpression id(QStringLiteral(R"(:id\s*=\s*["'](\d+)["'])"));
    return id;
}

} // namespace

void Signer::keepAbove(const XmlPart &part)
{
    // Word holds an id in 32 bits, so there must be room above.
    constexpr int highestFollowed = 2'000'000'000;
    for (const QRegularExpressionMatch &match : idAttribute().globalMatch(part.text())) {
        if (const int id = match.capturedView(1).toInt(); id < highestFollowed)
            m_highest = std::max(m_highest, id);
    }
}

QString Signer::withNewIds(const QString &xml)
{
    QString copy = xml;
    for (const QRegularExpressionMatch &match : idAttribute().globalMatch(xml))
        copy.replace(match.capturedStart(1) + copy.size() - xml.size(), match.capturedLength(1),
                     QString::number(nextId()));
    return copy;
}

WordMarkup::WordMarkup(XmlPart &part) : m_prefix(part.prefix())
{
    if (!m_prefix.isEmpty())
        return;
    m_prefix = QStringLiteral("fl:");
    if (part.attribute(0, u"fl").isNull())
        part.insert(part[0].whole.begin + 1 + count(part[0].name),
                    QStringLiteral(R"( xmlns:fl="%1")").arg(escapedXml(namespaceOf(part))));
}

QString WordMarkup::start(const char *name, const Attributes &attributes) const
{
    QString tag = u'<' + m_prefix + name;
    for (const auto &[attribute, value] : attributes)
        tag += u' ' + m_prefix + attribute + "=\"" + escapedXml(value) + u'"';
    return tag + u'>';
}

QString WordMarkup::end(const char *name) const
{
    return "</" + m_prefix + name + u'>';
}

QString WordMarkup::element(const char *name, const QString &content, const Attributes &attributes) const
{
    return content.isEmpty() ? start(name, attributes).chopped(1) + "/>"
                             : start(name, attributes) + content + end(name);
}

QString WordMarkup::text(const char *name, const QString &characters) const
{
    return u'<' + m_prefix + name + R"( xml:space="preserve">)" + escapedXml(characters) + end(name);
}

QString WordMarkup::run(const QString &characters, const QString &properties) const
{
    QStringList lines = characters.split(u'\n');
    for (QString &line : lines)
        line = line.isEmpty() ? line : text("t", line);
    return element("r", (properties.isEmpty() ? properties : element("rPr", properties)) +
                            lines.join(element("br")));
}

WordMarkup::Attributes WordMarkup::signature(int id, const Signer &signer)
{
    return {{"id", QString::number(id)}, {"author", ownAuthor.toString()}, {"date", signer.date()}};
}

QString namespaceOf(const XmlPart &part)
{
    return part.attribute(0, part.prefix().isEmpty() ? QStringLiteral("xmlns") : part.prefix().chopped(1));
}

} // namespace fl
