// Reads `abstractNum` as a definition, and `num` as a list.

#include "model/import/docx/list_definitions.h"

#include "model/import/docx/word_styles.h"
#include "model/import/xml_walker.h"

#include <algorithm>

namespace fl {

namespace {

int startOf(const XmlWalker &xml)
{
    return std::clamp(xml.value().toInt(), 0, ListDefinitions::largestStart);
}

ListDefinitions::Level readLevel(XmlWalker &xml)
{
    ListDefinitions::Level level;
    while (xml.next() && !xml.ends(u"lvl")) {
        if (xml.starts(u"start")) {
            level.start = startOf(xml);
        } else if (xml.starts(u"numFmt")) {
            level.isBullet = xml.value() == u"bullet";
            level.numerals = numeralsNamed(xml.value());
        } else if (xml.starts(u"lvlText")) {
            level.pattern = xml.value().left(ListDefinitions::longestPattern);
        } else if (xml.starts(u"pStyle")) {
            level.style = xml.value();
        } else if (xml.starts(u"lvlRestart")) {
            level.restartedBy = xml.value().toInt();
        } else if (xml.starts(u"isLgl")) {
            level.allDecimal = isSwitchedOn(xml);
        } else if (xml.starts(u"rPr")) {
            WordLook look;
            look.read(xml);
            level.font = look.font;
            level.isHidden = look.isHidden();
        }
    }
    return level;
}

void readDefinition(XmlWalker &xml, ListDefinitions &all)
{
    const int id = xml.attribute(u"abstractNumId").toInt();
    ListDefinitions::Definition &definition = all.definitions[id];
    while (xml.next() && !xml.ends(u"abstractNum")) {
        if (xml.starts(u"lvl")) {
            const int level = xml.attribute(u"ilvl").toInt();
            definition.levels[level] = readLevel(xml);
        } else if (xml.starts(u"numStyleLink")) {
            definition.linkedStyle = xml.value();
        } else if (xml.starts(u"styleLink")) {
            all.definitionOfStyle[xml.value()] = id;
        } else if (xml.starts(u"name")) {
            all.definitionNamed[xml.value().toUpper()] = id;
        }
    }
}

void readList(XmlWalker &xml, ListDefinitions::List &list)
{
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

} // namespace

void ListDefinitions::read(XmlWalker &xml)
{
    while (xml.next()) {
        if (xml.starts(u"abstractNum"))
            readDefinition(xml, *this);
        else if (xml.starts(u"num"))
            readList(xml, lists[xml.attribute(u"numId").toInt()]);
    }
}

int ListDefinitions::definitionOf(const List &list) const
{
    const auto own = definitions.find(list.definition);
    if (own == definitions.end() || own->second.linkedStyle.isEmpty())
        return list.definition;
    const auto linked = definitionOfStyle.find(own->second.linkedStyle);
    return linked == definitionOfStyle.end() ? list.definition : linked->second;
}

ListDefinitions::Level ListDefinitions::levelOf(const List &list, int level) const
{
    Level found;
    const auto definition = definitions.find(definitionOf(list));
    if (list.overrides.contains(level))
        found = list.overrides.at(level);
    else if (definition != definitions.end() && definition->second.levels.contains(level))
        found = definition->second.levels.at(level);
    if (const auto start = list.starts.find(level); start != list.starts.end())
        found.start = start->second;
    return found;
}

Numerals numeralsNamed(const QString &format)
{
    static const QHash<QString, Numerals> named{{"none", Numerals::None},
                                                {"decimal", Numerals::Decimal},
                                                {"decimalZero", Numerals::TwoDigits},
                                                {"lowerRoman", Numerals::LowerRoman},
                                                {"upperRoman", Numerals::UpperRoman},
                                                {"lowerLetter", Numerals::LowerLetter},
                                                {"upperLetter", Numerals::UpperLetter},
                                                {"chicago", Numerals::NoteSigns},
                                                {"bullet", Numerals::None}};
    return named.value(format, Numerals::Other);
}

} // namespace fl
