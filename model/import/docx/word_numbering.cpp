// A list points to a definition of up to nine levels, and may override or restart any of them. A label is its
// level's pattern with `%1` to `%9` replaced by the counts.

#include "model/import/docx/word_numbering.h"

#include "model/import/xml_walker.h"
#include "model/language/spelt_numbers.h"

#include <algorithm>

namespace fl {

namespace {

constexpr int largestStart = 1000000;
constexpr int longestPattern = 256;

int startOf(const XmlWalker &xml)
{
    return std::clamp(xml.value().toInt(), 0, largestStart);
}

/// After Z, Word goes on with AA, BB and so on.
QString letters(int number)
{
    return {(number - 1) / 26 + 1, QChar(u'A' + (number - 1) % 26)};
}

/// Numbers that Word spells out in the document's language come as digits.
QString formatted(int number, const QString &format)
{
    if (format == u"none")
        return {};
    if (format == u"decimalZero")
        return QString::number(number).rightJustified(2, u'0');
    QString text = QString::number(number);
    if (format.endsWith(u"Roman") && number > 0 && number < 4000)
        text = romanNumeral(number);
    else if (format.endsWith(u"Letter") && number > 0 && number <= 780)
        text = letters(number);
    return format.startsWith(u"lower") ? text.toLower() : text;
}

} // namespace

void WordNumbering::read(XmlWalker &xml)
{
    while (xml.next()) {
        if (xml.starts(u"abstractNum"))
            readDefinition(xml);
        else if (xml.starts(u"num"))
            readList(xml);
    }
}

WordNumbering::Level WordNumbering::readLevel(XmlWalker &xml)
{
    Level level;
    while (xml.next() && !xml.ends(u"lvl")) {
        if (xml.starts(u"start"))
            level.start = startOf(xml);
        else if (xml.starts(u"numFmt"))
            level.format = xml.value();
        else if (xml.starts(u"lvlText"))
            level.pattern = xml.value().left(longestPattern);
        else if (xml.starts(u"pStyle"))
            level.style = xml.value();
        else if (xml.starts(u"lvlRestart"))
            level.restartedBy = xml.value().toInt();
        else if (xml.starts(u"isLgl"))
            level.allDecimal = xml.value() != u"0" && xml.value() != u"false";
    }
    return level;
}

void WordNumbering::readDefinition(XmlWalker &xml)
{
    const int id = xml.attribute(u"abstractNumId").toInt();
    Definition &definition = m_definitions[id];
    while (xml.next() && !xml.ends(u"abstractNum")) {
        if (xml.starts(u"lvl")) {
            const int level = xml.attribute(u"ilvl").toInt();
            definition.levels[level] = readLevel(xml);
        } else if (xml.starts(u"numStyleLink")) {
            definition.linkedStyle = xml.value();
        } else if (xml.starts(u"styleLink")) {
            m_definitionOfStyle[xml.value()] = id;
        }
    }
}

void WordNumbering::readList(XmlWalker &xml)
{
    List &list = m_lists[xml.attribute(u"numId").toInt()];
    int level = 0;
    while (xml.next() && !xml.ends(u"num")) {
        if (xml.starts(u"abstractNumId"))
            list.definition = xml.value().toInt();
        else if (xml.starts(u"lvlOverride"))
            level = xml.attribute(u"ilvl").toInt();
        else if (xml.starts(u"startOverride"))
            list.starts[level] = startOf(xml);
        else if (xml.starts(u"lvl"))
            list.overrides[level] = readLevel(xml);
    }
}

WordNumbering::Definition &WordNumbering::definitionOf(const List &list)
{
    Definition &own = m_definitions[list.definition];
    const auto linked = m_definitionOfStyle.find(own.linkedStyle);
    return own.linkedStyle.isEmpty() || linked == m_definitionOfStyle.end() ? own
                                                                            : m_definitions[linked->second];
}

WordNumbering::Level WordNumbering::levelOf(const List &list, int level)
{
    const auto own = list.overrides.find(level);
    Level found = own != list.overrides.end() ? own->second : definitionOf(list).levels[level];
    if (const auto start = list.starts.find(level); start != list.starts.end())
        found.start = start->second;
    return found;
}

int WordNumbering::levelOfStyle(const List &list, const QStringList &styles)
{
    for (const QString &style : styles) {
        for (int level = 0; level < levels && !style.isEmpty(); ++level) {
            if (levelOf(list, level).style == style)
                return level;
        }
    }
    return 0;
}

QString WordNumbering::labelOf(const List &list, const Level &level)
{
    // A bullet is stored as a code in a symbol font, which means nothing in any other.
    if (level.format == u"bullet")
        return QStringLiteral("•");
    QString label = level.pattern;
    for (int index = 0; index < levels; ++index) {
        const QString placeholder = QString::number(index + 1).prepend(u'%');
        if (!level.pattern.contains(placeholder))
            continue;
        const Level shown = levelOf(list, index);
        const int number = definitionOf(list).counts[index].value_or(shown.start);
        const bool decimal = level.allDecimal && shown.format != u"decimalZero";
        label.replace(placeholder, formatted(number, decimal ? QString() : shown.format));
    }
    return label;
}

WordNumbering::Label WordNumbering::count(const WordProperties &paragraph)
{
    // List 0 is how a paragraph opts out of its style's numbering.
    const auto found = m_lists.find(paragraph.list.value_or(0));
    if (found == m_lists.end() || found->first == 0)
        return {};
    List &list = found->second;
    const int index =
        paragraph.level ? std::clamp(*paragraph.level, 0, levels - 1) : levelOfStyle(list, paragraph.styles);
    const Level level = levelOf(list, index);

    auto &counts = definitionOf(list).counts;
    const bool restarts = list.reached.insert(index).second && list.starts.contains(index);
    counts[index] = counts[index] && !restarts ? *counts[index] + 1 : level.start;
    for (int outer = 0; outer < index; ++outer)
        counts[outer] = counts[outer].value_or(levelOf(list, outer).start);
    for (int inner = index + 1; inner < levels; ++inner) {
        if (index < levelOf(list, inner).restartedBy)
            counts[inner].reset();
    }
    return {labelOf(list, level), index};
}

QString WordNumbering::countField(const QString &instruction, int rank)
{
    const QStringList words = instruction.simplified().toUpper().split(u' ');
    if (!words[0].startsWith(u"AUTONUM"))
        return {};
    const int index = std::clamp(rank - 1, 0, levels - 1);
    const int number = ++m_fieldCounts[index];
    std::fill(m_fieldCounts.begin() + index + 1, m_fieldCounts.end(), 0);
    if (words[0] == u"AUTONUMOUT" && index < 2)
        return formatted(number, index == 0 ? QStringLiteral("upperRoman") : QStringLiteral("upperLetter")) +
               u'.';
    QString label;
    for (int outer = 0; outer < index && words[0] == u"AUTONUMLGL"; ++outer)
        label += QString::number(m_fieldCounts[outer]) + u'.';
    return label + QString::number(number) + (words.contains(u"\\E") ? "" : ".");
}

} // namespace fl
