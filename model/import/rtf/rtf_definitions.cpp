// `\listtable` holds the definitions of lists, and `\listoverridetable` the lists that paragraphs refer to.

#include "model/import/rtf/rtf_definitions.h"

namespace fl {

namespace {

int startIn(const RtfScanner &scanner)
{
    return std::clamp(scanner.number(), 0, ListDefinitions::largestStart);
}

Numerals numeralsOfCode(int code)
{
    static const QHash<int, Numerals> coded{{0, Numerals::Decimal},     {1, Numerals::UpperRoman},
                                            {2, Numerals::LowerRoman},  {3, Numerals::UpperLetter},
                                            {4, Numerals::LowerLetter}, {22, Numerals::TwoDigits},
                                            {23, Numerals::None},       {255, Numerals::None}};
    return coded.value(code, Numerals::Other);
}

/// The first character is the length of the rest, in which 0 to 8 stand for the counts.
QString patternOfLevelText(const QString &text)
{
    QString pattern;
    for (const QChar character : text.mid(1, text.isEmpty() ? 0 : text[0].cell())) {
        const bool isCount = character.unicode() < ListDefinitions::levels;
        pattern += isCount ? u'%' + QString::number(character.unicode() + 1) : character;
    }
    return pattern.left(ListDefinitions::longestPattern);
}

ListDefinitions::Level readRtfLevel(RtfScanner &scanner)
{
    constexpr int bulletCode = 23;
    ListDefinitions::Level level{.start = 1};
    for (const int depth = scanner.depth(); scanner.nextIn(depth);) {
        if (scanner.is("levelnfc") || scanner.is("levelnfcn")) {
            level.numerals = numeralsOfCode(scanner.number());
            level.isBullet = scanner.number() == bulletCode;
        } else if (scanner.is("levelstartat")) {
            level.start = startIn(scanner);
        } else if (scanner.is("levellegal")) {
            level.allDecimal = scanner.isOn();
        } else if (scanner.is("levelnorestart") && scanner.isOn()) {
            level.restartedBy = 0;
        } else if (scanner.is("leveltext")) {
            level.pattern = patternOfLevelText(scanner.groupText());
        } else if (scanner.is("f")) {
            level.font = scanner.font();
        } else if (scanner.is("v")) {
            level.isHidden = scanner.isOn();
        }
    }
    return level;
}

void readRtfDefinition(RtfScanner &scanner, ListDefinitions &all)
{
    ListDefinitions::Definition definition;
    int id = 0;
    QString name;
    for (const int depth = scanner.depth(); scanner.nextIn(depth);) {
        const int next = int(definition.levels.size());
        if (scanner.is("listlevel") && next < ListDefinitions::levels)
            definition.levels[next] = readRtfLevel(scanner);
        else if (scanner.is("listid"))
            id = scanner.number();
        else if (scanner.is("listname"))
            name = scanner.groupText().section(u';', 0, 0).trimmed().toUpper();
    }
    all.definitions[id] = std::move(definition);
    if (!name.isEmpty())
        all.definitionNamed[name] = id;
}

void readRtfList(RtfScanner &scanner, ListDefinitions &all)
{
    ListDefinitions::List list;
    int id = 0;
    int level = -1;
    bool restarts = false;
    for (const int depth = scanner.depth(); scanner.nextIn(depth);) {
        if (scanner.is("listid")) {
            list.definition = scanner.number();
        } else if (scanner.is("ls")) {
            id = scanner.number();
        } else if (scanner.is("lfolevel")) {
            level = std::min(level + 1, ListDefinitions::levels);
            restarts = false;
        } else if (scanner.is("listoverridestartat")) {
            restarts = true;
        } else if (scanner.is("levelstartat")) {
            list.starts[level] = startIn(scanner);
        } else if (scanner.is("listlevel")) {
            list.overrides[level] = readRtfLevel(scanner);
            if (restarts)
                list.starts[level] = list.overrides[level].start;
        }
    }
    all.lists[id] = std::move(list);
}

void readStyleSheet(RtfScanner &scanner, QHash<int, WordProperties> &styles)
{
    std::optional<int> id;
    for (const int depth = scanner.depth(); scanner.nextIn(depth);) {
        if (scanner.isOptional())
            scanner.skipGroup();
        else if (scanner.is("s"))
            id = scanner.number();
        else if (scanner.token() == RtfScanner::Token::Text && id && !scanner.text().trimmed().isEmpty())
            styles[*std::exchange(id, {})] =
                impliedByStyleName(scanner.text().section(u';', 0, 0).section(u',', 0, 0).trimmed());
    }
}

/// `\ftnstart` is for footnotes, and `\aftnstart` for endnotes. An `s` in front makes either a section's own.
bool readNoteSetting(const RtfScanner &scanner, NoteNumberings &notes)
{
    static const QHash<QString, Numerals> named{
        {"nar", Numerals::Decimal},     {"nalc", Numerals::LowerLetter}, {"nauc", Numerals::UpperLetter},
        {"nrlc", Numerals::LowerRoman}, {"nruc", Numerals::UpperRoman},  {"nchi", Numerals::NoteSigns}};
    const QLatin1String word = scanner.word().mid(scanner.word().startsWith(u's') ? 1 : 0);
    const bool isEndnote = word.startsWith(u"aftn");
    if (!isEndnote && !word.startsWith(u"ftn"))
        return false;
    NoteNumbering &numbering = notes[isEndnote];
    const QString setting = word.mid(isEndnote ? 4 : 3);
    if (setting == u"start")
        numbering.start = startIn(scanner);
    else if (setting == u"restart")
        numbering.restart = NoteNumbering::Restart::EachSection;
    else if (setting == u"rstpg")
        numbering.restart = NoteNumbering::Restart::EachPage;
    else if (setting == u"rstcont")
        numbering.restart = NoteNumbering::Restart::Never;
    else if (setting.startsWith(u'n'))
        numbering.numerals = named.value(setting, Numerals::Other);
    else
        return false;
    return true;
}

} // namespace

bool RtfDefinitions::read(RtfScanner &scanner)
{
    if (scanner.is("stylesheet")) {
        readStyleSheet(scanner, styles);
    } else if (scanner.is("listtable") || scanner.is("listoverridetable")) {
        for (const int depth = scanner.depth(); scanner.nextIn(depth);) {
            if (scanner.is("list"))
                readRtfDefinition(scanner, lists);
            else if (scanner.is("listoverride"))
                readRtfList(scanner, lists);
        }
    } else {
        return readNoteSetting(scanner, notes);
    }
    return true;
}

FormField readRtfFormField(RtfScanner &scanner)
{
    constexpr int noChoice = 25;
    FormField form;
    for (const int depth = scanner.depth(); scanner.nextIn(depth);) {
        if (scanner.is("ffres") && scanner.number() != noChoice)
            form.choice = scanner.number();
        else if (scanner.is("ffdefres"))
            form.usualChoice = scanner.number();
        else if (scanner.is("ffl"))
            form.entries += scanner.groupText();
        else if (scanner.is("ffdeftext"))
            form.usualText = scanner.groupText();
    }
    return form;
}

} // namespace fl
