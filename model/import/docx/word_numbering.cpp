// A label is its level's pattern with `%1` to `%9` replaced by the counts.

#include "model/import/docx/word_numbering.h"

#include "model/import/symbol_fonts.h"

#include <algorithm>

namespace fl {

namespace {

constexpr int listLevels = ListDefinitions::levels;

/// A list that LISTNUM knows without a definition. Each of `examples` is how a level shows its first number.
ListDefinitions::List builtInList(int definition, const char *examples)
{
    static const QHash<QChar, Numerals> kinds{{u'1', Numerals::Decimal},
                                              {u'a', Numerals::LowerLetter},
                                              {u'A', Numerals::UpperLetter},
                                              {u'i', Numerals::LowerRoman},
                                              {u'I', Numerals::UpperRoman}};
    ListDefinitions::List list{definition};
    const QStringList levels = QString::fromLatin1(examples).split(u' ');
    QString outer;
    for (int index = 0; index < listLevels; ++index) {
        QString pattern = levels.value(index, levels[0]);
        const int at = pattern.startsWith(u'(') ? 1 : 0;
        const Numerals numerals = kinds[pattern[at]];
        pattern.replace(at, 1, QString::number(index + 1).prepend(u'%'));
        // With one example, each level repeats those above it.
        outer = levels.size() == 1 ? outer + pattern : pattern;
        list.overrides[index] = {1, numerals, outer};
    }
    return list;
}

ListDefinitions::List listForField(const QString &name, const ListDefinitions &all)
{
    static const ListDefinitions::List number = builtInList(-1, "1) a) i) (1) (a) (i) 1. a. i.");
    static const ListDefinitions::List outline = builtInList(-2, "I. A. 1. a) (1) (a) (i) (a) (i)");
    static const ListDefinitions::List legal = builtInList(-3, "1.");
    if (const auto named = all.definitionNamed.find(name); named != all.definitionNamed.end())
        return {named->second};
    return name == u"OUTLINEDEFAULT" ? outline : name == u"LEGALDEFAULT" ? legal : number;
}

std::optional<int> startGivenBy(const FieldCode &code, QChar name)
{
    const std::optional<QString> start = code.option(name);
    return start ? std::optional(std::clamp(start->toInt(), 0, ListDefinitions::largestStart)) : std::nullopt;
}

} // namespace

int WordNumbering::levelOfStyle(const List &list, const QStringList &styles) const
{
    for (const QString &style : styles) {
        for (int level = 0; level < listLevels && !style.isEmpty(); ++level) {
            if (m_definitions.levelOf(list, level).style == style)
                return level;
        }
    }
    return 0;
}

QString WordNumbering::advance(const List &list, int index, std::optional<int> start)
{
    const ListDefinitions::Level level = m_definitions.levelOf(list, index);
    Counts &counts = m_counts[m_definitions.definitionOf(list)];
    counts[index] = start.value_or(counts[index] ? *counts[index] + 1 : level.start);
    QString label = level.pattern;
    for (int other = 0; other < listLevels; ++other) {
        const ListDefinitions::Level shown = m_definitions.levelOf(list, other);
        if (other < index)
            counts[other] = counts[other].value_or(shown.start);
        else if (other > index && index < shown.restartedBy)
            counts[other].reset();
        const QString placeholder = QString::number(other + 1).prepend(u'%');
        if (!level.pattern.contains(placeholder))
            continue;
        const bool isDecimal = level.allDecimal && shown.numerals != Numerals::TwoDigits;
        label.replace(placeholder, numeralOf(counts[other].value_or(shown.start),
                                             isDecimal ? Numerals::Decimal : shown.numerals, m_omissions));
    }
    if (level.isHidden)
        return {};
    return level.isBullet ? bulletFor(level.font, level.pattern) : label;
}

ParagraphForm WordNumbering::count(const WordProperties &paragraph)
{
    ParagraphForm form{paragraph.role.value_or(ParagraphRole::Body), paragraph.rank};
    // List 0 is how a paragraph opts out of its style's numbering.
    const auto found = m_definitions.lists.find(paragraph.list.value_or(0));
    if (found == m_definitions.lists.end() || found->first == 0)
        return form;
    const List &list = found->second;
    form.level = paragraph.level ? std::clamp(*paragraph.level, 0, listLevels - 1)
                                 : levelOfStyle(list, paragraph.styles);
    const bool restarts =
        m_reached.emplace(found->first, form.level).second && list.starts.contains(form.level);
    form.label =
        advance(list, form.level, restarts ? std::optional(list.starts.at(form.level)) : std::nullopt);
    m_latest = &list;
    return form;
}

QString WordNumbering::countAutonum(const FieldCode &code, const ParagraphForm &paragraph)
{
    const int index = std::clamp(paragraph.rank - 1, 0, listLevels - 1);
    const int number = ++m_autonums[index];
    std::fill(m_autonums.begin() + index + 1, m_autonums.end(), 0);
    const Numerals usual = code.name != u"AUTONUMOUT" || index > 1 ? Numerals::Decimal
                           : index == 0                            ? Numerals::UpperRoman
                                                                   : Numerals::UpperLetter;
    QString label;
    for (int outer = 0; outer < index && code.name == u"AUTONUMLGL"; ++outer)
        label += QString::number(m_autonums[outer]) + u'.';
    return label + numeralOf(number, code.numerals(usual), m_omissions) +
           (code.option(u'e') ? QString() : code.option(u's').value_or(QStringLiteral(".")).left(1));
}

QString WordNumbering::countListnum(const FieldCode &code, const ParagraphForm &paragraph)
{
    const QString name = code.arguments.value(0).toUpper();
    const bool isNamed = !name.isEmpty() || !m_latest;
    if (isNamed) {
        m_named = listForField(name, m_definitions);
        m_latest = &m_named;
    }
    // In a numbered paragraph, a field that gives no level numbers the parts of that paragraph.
    const int usual = paragraph.label.isEmpty() || isNamed ? 1 : paragraph.level + 2;
    const int level = code.option(u'l') ? code.option(u'l')->toInt() : usual;
    return advance(*m_latest, std::clamp(level, 1, listLevels) - 1, startGivenBy(code, u's'));
}

QString WordNumbering::countSequence(const FieldCode &code)
{
    int &number = m_sequences[code.arguments.value(0).toUpper()];
    number = startGivenBy(code, u'r').value_or(code.option(u'c') ? number : number + 1);
    return code.option(u'h') ? QString() : numeralOf(number, code.numerals(Numerals::Decimal), m_omissions);
}

} // namespace fl
