// A property comes from the nearest style that sets it. A style's role comes from its name or
// its outline level.

#include "model/import/docx/word_styles.h"

#include "model/import/xml_walker.h"

namespace fl {

namespace {

constexpr int bodyOutlineLevel = 9;
/// Styles may be based on each other in a ring.
constexpr int longestAncestry = 16;

/// The strict version of the format may write "3pt".
int halfPointsOf(const QString &length)
{
    return length.endsWith(u"pt") ? 2 * length.chopped(2).section(u'.', 0, 0).toShort() : length.toInt();
}

void inherit(WordLook &look, const WordLook &from)
{
    look.hidden = look.hidden ? look.hidden : from.hidden;
    look.struck = look.struck ? look.struck : from.struck;
    look.doublyStruck = look.doublyStruck ? look.doublyStruck : from.doublyStruck;
    look.position = look.position.isEmpty() ? from.position : look.position;
    look.rise = look.rise ? look.rise : from.rise;
    look.font = look.font.isEmpty() ? from.font : look.font;
}

} // namespace

WordProperties impliedByStyleName(const QString &name)
{
    WordProperties style;
    if (name.compare(u"title", Qt::CaseInsensitive) == 0) {
        style.role = ParagraphRole::Title;
    } else if (name.startsWith(u"heading", Qt::CaseInsensitive)) {
        style.role = ParagraphRole::Heading;
        style.rank = std::max(name.back().digitValue(), 1);
    } else if (name.startsWith(u"toc", Qt::CaseInsensitive)) {
        style.role = ParagraphRole::Aside;
    }
    return style;
}

bool isSwitchedOn(const XmlWalker &xml)
{
    const QString value = xml.value();
    return value != u"0" && value != u"false" && value != u"off";
}

TextShift WordLook::shift() const
{
    // Converters nudge whole words by less, to line them up.
    constexpr int leastRise = 4;
    if (position == u"superscript" || rise.value_or(0) >= leastRise)
        return TextShift::Raised;
    return position == u"subscript" || rise.value_or(0) <= -leastRise ? TextShift::Lowered : TextShift::None;
}

void WordLook::read(XmlWalker &xml)
{
    const int depth = xml.depth();
    while (xml.next() && xml.depth() >= depth) {
        if (xml.starts(u"rPrChange"))
            xml.skip();
        else if (xml.starts(u"rStyle"))
            style = xml.value();
        else if (xml.starts(u"vanish"))
            hidden = isSwitchedOn(xml);
        else if (xml.starts(u"strike"))
            struck = isSwitchedOn(xml);
        else if (xml.starts(u"dstrike"))
            doublyStruck = isSwitchedOn(xml);
        else if (xml.starts(u"vertAlign"))
            position = xml.value();
        else if (xml.starts(u"position"))
            rise = halfPointsOf(xml.value());
        else if (xml.starts(u"rFonts"))
            font = xml.attribute(u"ascii");
        else if (xml.starts(u"del") || xml.starts(u"moveFrom"))
            deleted = true;
    }
}

void WordProperties::read(XmlWalker &xml)
{
    if (xml.starts(u"pStyle") || xml.starts(u"basedOn")) {
        styles = QStringList(xml.value());
    } else if (xml.starts(u"numId")) {
        list = xml.value().toInt();
    } else if (xml.starts(u"ilvl")) {
        level = xml.value().toInt();
    } else if (xml.starts(u"outlineLvl") && !role) {
        rank = std::clamp(xml.value().toInt(), 0, bodyOutlineLevel) + 1;
        role = rank <= bodyOutlineLevel ? ParagraphRole::Heading : ParagraphRole::Body;
    } else if (xml.starts(u"rPr")) {
        look.read(xml);
    } else if (xml.starts(u"pPrChange")) {
        xml.skip();
    }
}

void WordStyles::read(XmlWalker &xml)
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
            const WordProperties implied = impliedByStyleName(xml.value());
            std::tie(style.role, style.rank) = std::pair(implied.role, implied.rank);
        } else {
            style.read(xml);
        }
    }
}

WordProperties WordStyles::resolved(WordProperties properties) const
{
    for (int step = 0; step < longestAncestry && step < properties.styles.size(); ++step) {
        const QString id = properties.styles[step];
        const WordProperties style = m_styles.value(id, impliedByStyleName(id));
        properties.list = properties.list ? properties.list : style.list;
        properties.level = properties.level ? properties.level : style.level;
        properties.rank = properties.role ? properties.rank : style.rank;
        properties.role = properties.role ? properties.role : style.role;
        properties.styles += style.styles;
    }
    properties.look = resolved(properties.look, properties.styles.value(0));
    return properties;
}

WordLook WordStyles::lookOf(QString style) const
{
    WordLook look;
    for (int step = 0; step < longestAncestry; ++step) {
        const auto found = m_styles.find(style);
        if (style.isEmpty() || found == m_styles.end())
            break;
        inherit(look, found->look);
        style = found->styles.value(0);
    }
    return look;
}

WordLook WordStyles::resolved(WordLook look, const QString &paragraphStyle) const
{
    WordLook styled = lookOf(look.style);
    const WordLook ofParagraph = lookOf(paragraphStyle);
    // Between styles these are switches: set in both, they cancel.
    styled.hidden = styled.isHidden() != ofParagraph.isHidden();
    styled.struck = styled.struck.value_or(false) != ofParagraph.struck.value_or(false);
    inherit(styled, ofParagraph);
    inherit(look, styled);
    return look;
}

} // namespace fl
