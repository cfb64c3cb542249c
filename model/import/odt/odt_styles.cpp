// A property comes from the nearest style that sets it. A style's role comes from its name.

#include "model/import/odt/odt_styles.h"

#include "model/import/xml_walker.h"

namespace fl {

namespace {

/// "super 58%", or how far the text is raised, as in "-33% 58%".
TextShift shiftOfPosition(const QString &position)
{
    // Converters nudge whole words by less, to line them up.
    constexpr int leastPercent = 14;
    const double rise = position.section(u'%', 0, 0).toDouble();
    if (position.startsWith(u"super") || rise >= leastPercent)
        return TextShift::Raised;
    const bool isSmaller = position.contains(u' ') && !position.endsWith(u"100%");
    return position.startsWith(u"sub") || rise <= -leastPercent || (rise < 0 && isSmaller)
               ? TextShift::Lowered
               : TextShift::None;
}

/// "_20_" stands for a space.
OdtStyle styleNamed(const QString &name)
{
    OdtStyle style;
    if (name == u"Title") {
        style.role = ParagraphRole::Title;
    } else if (name.startsWith(u"Contents_20_") && name.back().isDigit()) {
        style.role = ParagraphRole::Aside;
    } else if (name.startsWith(u"Heading_20_") && name.back().isDigit()) {
        style.role = ParagraphRole::Heading;
        style.rank = std::clamp(name.section(u'_', -1).toInt(), 1, odtLevels);
    }
    return style;
}

Numerals numeralsOfLevel(const XmlWalker &xml)
{
    const QString format = xml.attribute(u"num-format");
    const bool repeatsLetter = xml.attribute(u"num-letter-sync") == u"true";
    if (format == u"a")
        return repeatsLetter ? Numerals::LowerLetter : Numerals::LowerAlphabet;
    if (format == u"A")
        return repeatsLetter ? Numerals::UpperLetter : Numerals::UpperAlphabet;
    return format.isEmpty()             ? Numerals::None
           : format == u"1"             ? Numerals::Decimal
           : format == u"i"             ? Numerals::LowerRoman
           : format == u"I"             ? Numerals::UpperRoman
           : format.startsWith(u"01, ") ? Numerals::TwoDigits
                                        : Numerals::Other;
}

OdtLevel numberedLevel(const XmlWalker &xml)
{
    constexpr int longestAffix = 256;
    constexpr int largestStart = 1000000;
    const QString start = xml.attribute(u"start-value");
    return {numeralsOfLevel(xml),
            xml.attribute(u"num-prefix").left(longestAffix),
            xml.attribute(u"num-suffix").left(longestAffix),
            std::clamp(xml.attribute(u"display-levels").toInt(), 1, odtLevels),
            start.isEmpty() ? 1 : std::clamp(start.toInt(), 0, largestStart),
            xml.attribute(u"num-list-format").left(longestAffix),
            xml.attribute(u"is-legal") == u"true"};
}

} // namespace

void OdtStyle::inherit(const OdtStyle &from)
{
    isHidden = isHidden ? isHidden : from.isHidden;
    isStruck = isStruck ? isStruck : from.isStruck;
    shift = shift ? shift : from.shift;
    font = font ? font : from.font;
    rank = role ? rank : from.rank;
    role = role ? role : from.role;
    list = list ? list : from.list;
}

void OdtStyles::read(XmlWalker &xml)
{
    const QString name = xml.attribute(u"name");
    if (xml.starts(u"font-face")) {
        m_fontFamilies[name] = xml.attribute(u"font-family").remove(u'\'');
    } else if (xml.starts(u"style")) {
        readStyle(xml);
    } else if (xml.starts(u"list-style")) {
        readListStyle(xml, name);
    } else if (xml.starts(u"outline-style")) {
        m_outline = name.isEmpty() ? m_outline : name;
        readListStyle(xml, m_outline);
    }
}

std::optional<QString> OdtStyles::fontOf(const XmlWalker &xml) const
{
    const QString name = xml.attribute(u"font-name");
    const QString family =
        name.isEmpty() ? xml.attribute(u"font-family").remove(u'\'') : m_fontFamilies.value(name, name);
    return family.isEmpty() ? std::nullopt : std::optional(family);
}

void OdtStyles::readStyle(XmlWalker &xml)
{
    const QString name = xml.attribute(u"name");
    const QString family = xml.attribute(u"family");
    OdtStyle style = styleNamed(name);
    style.parent = xml.attribute(u"parent-style-name");
    if (xml.hasAttribute(u"list-style-name"))
        style.list = xml.attribute(u"list-style-name");
    for (const int depth = xml.depth(); xml.next() && xml.depth() >= depth;) {
        if (!xml.starts(u"text-properties"))
            continue;
        const QString line = xml.attribute(u"text-line-through-style");
        const QString lines = xml.attribute(u"text-line-through-type");
        if (!line.isEmpty() || !lines.isEmpty())
            style.isStruck = line != u"none" && lines != u"none";
        if (xml.hasAttribute(u"display"))
            style.isHidden = xml.attribute(u"display") == u"none";
        if (xml.hasAttribute(u"text-position"))
            style.shift = shiftOfPosition(xml.attribute(u"text-position"));
        style.font = fontOf(xml);
    }
    if (family == u"paragraph" || family == u"text")
        (family == u"text" ? m_spans : m_paragraphs).insert(name, style);
}

void OdtStyles::readListStyle(XmlWalker &xml, const QString &name)
{
    QHash<int, OdtLevel> levels;
    int level = 0;
    QString sign;
    for (const int depth = xml.depth(); xml.next() && xml.depth() >= depth;) {
        if (xml.isStart() && xml.hasAttribute(u"level")) {
            level = std::clamp(xml.attribute(u"level").toInt(), 1, odtLevels) - 1;
            levels[level] = numberedLevel(xml);
            sign = xml.starts(u"list-level-style-image") ? QStringLiteral("•")
                                                         : xml.attribute(u"bullet-char").left(2);
        }
        // The bullet's font follows its sign.
        if (xml.isStart() && !sign.isEmpty())
            levels[level].bullet = bulletFor(fontOf(xml).value_or(QString()), sign);
    }
    m_lists.insert(name, levels);
}

OdtLevel OdtStyles::levelOf(const QString &listStyle, int level) const
{
    return m_lists.value(listStyle).value(level);
}

OdtStyle OdtStyles::resolved(const QHash<QString, OdtStyle> &family, const QString &name)
{
    // Styles may descend from each other in a ring.
    constexpr int mostAncestors = 16;
    OdtStyle style{name};
    for (int step = 0; step < mostAncestors && !style.parent.isEmpty(); ++step) {
        const OdtStyle ancestor = family.value(style.parent, styleNamed(style.parent));
        style.inherit(ancestor);
        style.parent = ancestor.parent;
    }
    return style;
}

} // namespace fl
