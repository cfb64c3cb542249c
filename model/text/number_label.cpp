// A label is a word, a number and the number's suffixes, of which only the number is needed. What follows the
// label tells a heading from a sentence that cites one.

#include "model/text/number_label.h"

#include "model/language/spelt_numbers.h"
#include "model/text/number_paths.h"

#include <QRegularExpression>

#include <algorithm>

namespace fl {

namespace {

/// No label is longer, so the patterns never see the whole of a huge line.
constexpr int longestLabel = 120;

/// macOS may write an accent as a character of its own, so "[eé]" is widened to take that too.
QRegularExpression labelPattern(QString text)
{
    text.replace(QRegularExpression(QStringLiteral(R"((\[[aeiouc][áéíóúãçõ]\]))")),
                 QStringLiteral(R"(\1\p{M}?)"));
    return QRegularExpression(text, QRegularExpression::CaseInsensitiveOption |
                                        QRegularExpression::UseUnicodePropertiesOption);
}

/// Takes one part of a label after another off the start of a line.
class Cursor
{
public:
    explicit Cursor(const QString &line) : m_start(line.left(longestLabel)) {}

    QRegularExpressionMatch take(const QRegularExpression &part)
    {
        QRegularExpressionMatch match = part.match(m_start, m_at, QRegularExpression::NormalMatch,
                                                   QRegularExpression::AnchorAtOffsetMatchOption);
        if (match.hasMatch())
            m_at = match.capturedEnd();
        return match;
    }

    std::optional<SpeltNumber> takeSpelt(QString &number)
    {
        const std::optional<SpeltNumber> spelt = readSpeltNumber(QStringView(m_start).sliced(m_at));
        if (spelt) {
            number = m_start.mid(m_at, spelt->length);
            m_at += spelt->length;
        }
        return spelt;
    }

    qsizetype position() const { return m_at; }

private:
    QString m_start;
    qsizetype m_at = 0;
};

std::vector<int> placeOf(const QString &digits)
{
    std::vector<int> place{0};
    for (const QChar character : digits) {
        if (character.isDigit())
            place.back() = place.back() * 10 + character.digitValue();
        else
            place.push_back(0);
    }
    return place;
}

bool takeWord(Cursor &cursor, NumberLabel &label)
{
    static const QRegularExpression word = labelPattern(QStringLiteral(
        R"((?:(?<article>art(?:icle|[ií]culo|igo|icolo|ikel)?|clause|cl[aá]usula|rule|regla|regulation(?=\s\d{1,3}\b))"
        R"(|by-?law|disposici[oó]n\s(?<series>adicional|transitoria|derogatoria|final)))"
        R"(|(?<sign>§)|(?<section>sec(?:tion|ci[oó]n)?|se[cç][aã]o|sezione))"
        R"(|(?<chapter>chap(?:ter|itre)?|cap(?:[ií]tulo|o)?|kapitel))"
        R"(|(?<annex>annexe?|anexo|schedule|appendix|ap[eé]ndice|exhibit|anlage|allegato))"
        R"(|(?:sub)?(?:title|part|chapter|division)|subsecci[oó]n|t[ií]tulo|titolo|titre|part(?:e|ie))"
        R"(|book|li[bv]ro|livre|teil|abschnitt))"
        R"((?:\.\s*|\s+|(?=\d))(?:n(?:[º°]|o\.|\.[º°])\s*)?)"));
    const QRegularExpressionMatch match = cursor.take(word);
    label.kind = match.hasCaptured(u"article")   ? LabelKind::Article
                 : match.hasCaptured(u"sign")    ? LabelKind::Sign
                 : match.hasCaptured(u"section") ? LabelKind::Section
                 : match.hasCaptured(u"chapter") ? LabelKind::Chapter
                 : match.hasCaptured(u"annex")   ? LabelKind::Annex
                                                 : LabelKind::Division;
    label.series = match.captured(u"series").toLower();
    label.word = match.captured(u"article") + match.captured(u"sign") + match.captured(u"section");
    return match.hasMatch();
}

bool takeNumber(Cursor &cursor, NumberLabel &label)
{
    static const QRegularExpression digits = labelPattern(QStringLiteral(
        R"((?<number>(?:(?-i:(?<code>[LRDA]|LO))\.?\*?\s?)?(?<digits>\d{1,6}(?:[.\-]\d{1,4}){0,6})))"
        R"((?:\s?\.?[º°ª]|o\b|er\b)?)"));
    static const QRegularExpression letters(
        QStringLiteral(R"(([IVXLC]{1,9}|[A-H])(?:(?<=I)er)?(?![\p{L}\p{N}]))"));
    const QString series = label.series;
    if (const QRegularExpressionMatch match = cursor.take(digits); match.hasMatch()) {
        label.number = match.captured(u"number");
        label.place = placeOf(match.captured(u"digits"));
        label.series += match.captured(u"code");
    } else if (const QRegularExpressionMatch capitals = cursor.take(letters); capitals.hasMatch()) {
        label.number = capitals.captured(1);
        const bool isLetter = label.number.size() == 1 && label.number[0] <= u'H';
        label.place = {isLetter ? label.number[0].unicode() - u'A' + 1 : romanValue(label.number)};
    } else if (const std::optional<SpeltNumber> spelt = cursor.takeSpelt(label.number)) {
        label.place = {spelt->value};
    } else {
        return false;
    }
    label.number = (series + u' ' + label.number).simplified();
    return true;
}

/// A suffix that stands apart needs a stop or a dash after it, or it may be the sentence's first word.
void takeSuffixes(Cursor &cursor, NumberLabel &label)
{
    static const QRegularExpression letter(
        QStringLiteral(R"((?:[A-Z]{1,3}\d?|[a-z]|[-‑][A-Z]{1,2}|\.[a-z]|[⁰¹²³⁴-⁹]{1,3})(?![\p{L}\p{N}]))"
                       R"(|\h[A-Z](?=\h*(?:[.:](?!\p{L})|[-–—]\h|$)))"));
    // After "vicies" the count goes on with "vicies semel" and "vicies bis".
    static const QRegularExpression latin =
        labelPattern(QStringLiteral(R"((?:[\s\-]*|\.\s(?=\p{L}+\.-))(%1(?:(?<=ies)[\s\-]?%1)?\b)"
                                    R"((?:\s(?:\d{1,2}|(?-i:[A-Z]))(?=\s*(?:[.:](?!\d)|[-–—]\s|$)))?))")
                         .arg(latinSuffixPattern()));
    static const QRegularExpression transitory = labelPattern(QStringLiteral(R"(\s+(transitori[oa])\b)"));
    label.insertion = cursor.take(letter).captured();
    if (const QRegularExpressionMatch match = cursor.take(latin); match.hasMatch())
        label.insertion += u' ' + match.captured(1).toLower();
    label.number += label.insertion;
    if (const QRegularExpressionMatch match = cursor.take(transitory); match.hasMatch()) {
        label.series = match.captured(1).toLower();
        label.number += u' ' + label.series;
    }
    label.number = label.number.simplified();
}

/// Returns whether a stop or a dash stood between the label and the rest.
bool takeRest(QStringView afterLabel, NumberLabel &label)
{
    bool separated = false;
    qsizetype at = 0;
    for (; at < afterLabel.size(); ++at) {
        const QChar character = afterLabel[at];
        // In "5.1 -20 degrees" and "5.1 .5 litres" the sign belongs to the figure.
        if (at > 0 && afterLabel[at - 1].isSpace() && (character == u'-' || character == u'.') &&
            at + 1 < afterLabel.size() && afterLabel[at + 1].isDigit()) {
            break;
        }
        if (QStringView(u".:)|-‐‑‒–—―−").contains(character))
            separated = true;
        else if (!character.isSpace() && character != u'\u2060')
            break;
    }
    label.rest = afterLabel.sliced(at).toString();
    return separated;
}

bool carriesOnSentence(const QString &rest, bool separated)
{
    return !rest.isEmpty() && (rest[0] == u',' || rest[0] == u';' || (rest[0].isLower() && !separated));
}

std::optional<NumberLabel> readWordLabel(const QString &line)
{
    Cursor cursor(line);
    NumberLabel label;
    if (!takeWord(cursor, label) || !takeNumber(cursor, label))
        return {};
    takeSuffixes(cursor, label);
    const QStringView after = QStringView(line).sliced(cursor.position());
    if (!after.isEmpty() && (after[0].isLetterOrNumber() || after[0] == u'(' || after[0] == u'/'))
        return {};
    const bool separated = takeRest(after, label);
    label.isDoubtful = carriesOnSentence(label.rest, separated);
    if (label.isDoubtful &&
        (!label.rest[0].isLower() || line.size() > longestLabel || !line.back().isLetter()))
        return {};
    return label;
}

std::optional<NumberLabel> readFigureLabel(const QString &line)
{
    static const QRegularExpression figure(QStringLiteral(
        R"((\d{1,4}(?:\.\d{1,2}){0,6})([A-Z]{1,2}(?=\.|\s+\p{Lu})|[⁰¹²³⁴-⁹]{1,2})?(?:\.?[º°ª])?)"
        R"((?=[.)]?(?:\h|$)|\.\x{2060}?[-–—(]|\.\p{L}))"));
    Cursor cursor(line);
    const QRegularExpressionMatch match = cursor.take(figure);
    if (!match.hasMatch())
        return {};
    NumberLabel label{LabelKind::Figure, match.captured(1) + match.captured(2), placeOf(match.captured(1)),
                      match.captured(2)};
    const bool separated = takeRest(QStringView(line).sliced(cursor.position()), label);
    // Without a stop or a word after it, a figure is a page number or part of a sum.
    const bool wordFollows = !label.rest.isEmpty() && label.rest[0].isUpper();
    if (carriesOnSentence(label.rest, separated) || (label.place.size() == 1 && !separated && !wordFollows))
        return {};
    return label;
}

/// "PRIMERA.-" and "IV.", which need their stop.
std::optional<NumberLabel> readBareLabel(const QString &line)
{
    static const QRegularExpression roman(QStringLiteral(R"([IVXL]{1,9}(?=\.-?(?:\h|$)|\h?[-–—]\h))"));
    Cursor cursor(line);
    NumberLabel label{LabelKind::Roman, cursor.take(roman).captured()};
    label.place = {romanValue(label.number)};
    if (label.number.isEmpty()) {
        const std::optional<SpeltNumber> spelt = cursor.takeSpelt(label.number);
        if (!spelt || !spelt->isOrdinal || line[0].isLower())
            return {};
        label = {LabelKind::Ordinal, label.number.simplified(), {spelt->value}};
    }
    const QStringView after = QStringView(line).sliced(cursor.position());
    const bool isHyphenated = after.size() > 1 && after[0] == u'-' && after[1].isLetter();
    const bool isSeparated = takeRest(after, label);
    if (isHyphenated || (label.rest.isEmpty() ? !line.isUpper() && after == u"." : !isSeparated))
        return {};
    return label;
}

} // namespace

bool NumberLabel::isFirst() const
{
    return insertion.isEmpty() && std::ranges::all_of(place, [](int part) { return part <= 1; });
}

std::optional<NumberLabel> readNumberLabel(const QString &line)
{
    static const QRegularExpression annex =
        labelPattern(QStringLiteral("^(?:annexe?|anexo|appendix|ap[eé]ndice|(?-i:(?:THE )?SCHEDULES?))$"));
    if (line.isEmpty())
        return {};
    if (line[0].isDigit())
        return readFigureLabel(line);
    if (line.size() < longestLabel && annex.match(line).hasMatch())
        return NumberLabel{LabelKind::Annex};
    std::optional<NumberLabel> worded = readWordLabel(line);
    return worded ? worded : readBareLabel(line);
}

QString seriesOpenedBy(const QString &line)
{
    static const QRegularExpression rubric = labelPattern(
        QStringLiteral(R"(^(?:(?:disposici[oó]n(?:es)?|art[ií]culos?|cl[aá]usulas?)\s(?:complementarias?\s)?)"
                       R"((transitori[oa]|adicional|derogatori[oa]|final|complementari[oa]|modificatori[oa]))"
                       R"(|(transitori[oa]))(?:e?s)?[.:]?$)"));
    return line.size() < longestLabel ? rubric.match(line).capturedTexts().mid(1).join(QString()).toLower()
                                      : QString();
}

Succession succession(const NumberLabel &earlier, const NumberLabel &later)
{
    if (earlier.series != later.series)
        return Succession::Due;
    const auto [from, to] = std::ranges::mismatch(earlier.place, later.place);
    const auto startsAfresh = [&](auto part) {
        return std::all_of(part, later.place.end(), [](int value) { return value <= 1; });
    };
    if (from == earlier.place.end() && to == later.place.end()) {
        const bool isInserted = !later.insertion.isEmpty() && later.insertion != earlier.insertion;
        return isInserted ? Succession::Due : Succession::Repeat;
    }
    if (from == earlier.place.end())
        return startsAfresh(to) ? Succession::Due : Succession::Gap;
    if (to == later.place.end() || *to < *from)
        return later.isFirst() ? Succession::Restart : Succession::Backward;
    // In the United States, title II starts with section 201.
    const bool opensHundred = *to % 100 == 1 && *to / 100 == *from / 100 + 1;
    return (*to == *from + 1 || opensHundred) && startsAfresh(to + 1) ? Succession::Due : Succession::Gap;
}

} // namespace fl
