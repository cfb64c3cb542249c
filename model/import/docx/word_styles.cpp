// A property comes from the nearest style that sets it. A style's role comes from its name or
// its outline level.

#include "model/import/docx/word_styles.h"

#include "model/import/docx/word_xml.h"

namespace fl {

namespace {

constexpr int bodyOutlineLevel = 9;
/// Styles may be based on each other in a ring.
constexpr int longestAncestry = 16;

/// Built-in styles are stored under their English names in every language of Word.
std::optional<ParagraphRole> roleOfStyle(const QString &name)
{
    if (name.compare(u"title", Qt::CaseInsensitive) == 0)
        return ParagraphRole::Title;
    if (name.startsWith(u"heading", Qt::CaseInsensitive))
        return ParagraphRole::Heading;
    if (name.startsWith(u"toc", Qt::CaseInsensitive))
        return ParagraphRole::Aside;
    return {};
}

} // namespace

void WordProperties::read(const WordXml &xml)
{
    if (xml.starts(u"pStyle") || xml.starts(u"basedOn"))
        style = xml.value();
    else if (xml.starts(u"numId"))
        list = xml.value().toInt();
    else if (xml.starts(u"ilvl"))
        level = xml.value().toInt();
    else if (xml.starts(u"outlineLvl") && !role)
        role = xml.value().toInt() < bodyOutlineLevel ? ParagraphRole::Heading : ParagraphRole::Body;
}

void WordStyles::read(WordXml &xml)
{
    QString id;
    WordProperties style;
    while (xml.next()) {
        if (xml.starts(u"style")) {
            id = xml.attribute(u"styleId");
            style = {};
        } else if (xml.ends(u"style")) {
            m_styles.insert(id, style);
        } else if (xml.starts(u"name")) {
            style.role = roleOfStyle(xml.value());
        } else if (xml.starts(u"pPrChange")) {
            xml.skip();
        } else {
            style.read(xml);
        }
    }
}

WordProperties WordStyles::resolved(WordProperties properties) const
{
    QString id = properties.style;
    for (int step = 0; step < longestAncestry && !id.isEmpty(); ++step) {
        const WordProperties style = m_styles.value(id, {{}, {}, {}, roleOfStyle(id)});
        properties.list = properties.list ? properties.list : style.list;
        properties.level = properties.level ? properties.level : style.level;
        properties.role = properties.role ? properties.role : style.role;
        id = style.style;
    }
    return properties;
}

} // namespace fl
