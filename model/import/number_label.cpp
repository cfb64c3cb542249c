// One pattern knows the worded labels of several languages, and another bare figures. What follows the label
// tells a heading from a sentence that cites one.

#include "model/import/number_label.h"

#include <QRegularExpression>

namespace fl {

namespace {

/// No label is longer, so the patterns never see the whole of a huge line.
constexpr int longestLabel = 120;

/// macOS may write an accent as a character of its own, so "[eé]" is widened to take that too.
QRegularExpression pattern(QString text)
{
    text.replace(QRegularExpression(QStringLiteral(R"((\[[aeiou][áéíóú]\]))")),
                 QStringLiteral(R"(\1\x{301}?)"));
    return QRegularExpression(text, QRegularExpression::CaseInsensitiveOption |
                                        QRegularExpression::UseUnicodePropertiesOption);
}

const QRegularExpression &wordLabel()
{
    static const QRegularExpression label = pattern(QStringLiteral(
        R"(^(?:(?<article>art(?:icle|[ií]culo|igo|icolo|ikel)?|§|clause|cl[aá]usula|rule|regla)"
        R"(|disposici[oó]n\s(?<provision>adicional|transitoria|derogatoria|final)))"
        R"(|(?<section>sec(?:tion|ci[oó]n)?))"
        R"(|(?<chapter>chap(?:ter|itre)?|cap(?:[ií]tulo)?|kapitel))"
        R"(|title|t[ií]tulo|titre|parte?|book|libro|annexe?|anexo|schedule|appendix|ap[eé]ndice))"
        R"((?:\.\s*|\s+|(?=\d))(?:n(?:[º°]|o\.|\.[º°])\s*)?)"
        R"((?:(?<digits>\d{1,6}(?:[.\-]\d{1,4})*)(?:\s?\.?[º°ª]|o\b|er\b)?)"
        R"((?<letter>(?-i:[A-Za-z]|-[A-Z]|\.[a-z])\b)?)"
        R"(|(?<roman>(?-i:[IVXLC]{1,9}|[A-H])\b))"
        R"(|(?<spelt>(?:(?:d[eé]cim|vig[eé]sim|trig[eé]sim)[oa]\s?)?)"
        R"((?:primer|segund|tercer|cuart|quint|sext|s[eé]ptim|octav|noven)[oa])"
        R"(|(?:(?:un|duo)?d[eé]cim|vig[eé]sim|trig[eé]sim|[uú]nic)[oa]|preliminar|premier)"
        R"(|(?:twenty|thirty)(?:-\p{L}+)?|(?:thir|four|fif|six|seven|eigh|nine)teen)"
        R"(|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve)\b))"
        R"((?:[\s\-]*(?<latin>bis|ter|qu[aá]ter|quinquies|sexies|septies|octies|no[nv]ies|decies)\b)?)"));
    return label;
}

const QRegularExpression &figureLabel()
{
    static const QRegularExpression label = pattern(
        QStringLiteral(R"(^(?<digits>\d{1,4}(?<decimal>(?:\.\d{1,2})+)?)(?=[.)]?(?:\s|$)|\.-|\.\p{L}))"));
    return label;
}

int romanValue(const QString &numeral)
{
    constexpr int values[] = {1, 5, 10, 50, 100};
    int total = 0;
    int previous = 0;
    for (const QChar letter : numeral) {
        const qsizetype index = QStringView(u"IVXLC").indexOf(letter);
        const int value = index < 0 ? 0 : values[index];
        total += value > previous ? value - 2 * previous : value;
        previous = value;
    }
    return total;
}

int leadingValue(QStringView digits)
{
    int value = 0;
    for (qsizetype at = 0; at < digits.size() && digits[at].isDigit(); ++at)
        value = value * 10 + digits[at].digitValue();
    return value;
}

struct Rest {
    QString text{};
    bool separated = false;
};

Rest restOf(QStringView afterLabel)
{
    Rest rest;
    qsizetype at = 0;
    for (; at < afterLabel.size(); ++at) {
        const QChar character = afterLabel[at];
        // In "5.1 -20 degrees" and "5.1 .5 litres" the sign belongs to the figure.
        if (at > 0 && afterLabel[at - 1].isSpace() && (character == u'-' || character == u'.') &&
            at + 1 < afterLabel.size() && afterLabel[at + 1].isDigit()) {
            break;
        }
        if (QStringView(u".:)|-‐‑‒–—―−").contains(character))
            rest.separated = true;
        else if (!character.isSpace())
            break;
    }
    rest.text = afterLabel.sliced(at).toString();
    return rest;
}

bool carriesOnSentence(const Rest &rest)
{
    if (rest.text.isEmpty())
        return false;
    return rest.text[0] == u',' || rest.text[0] == u';' || (rest.text[0].isLower() && !rest.separated);
}

LabelKind kindOf(const QRegularExpressionMatch &match)
{
    if (match.hasCaptured(u"article"))
        return LabelKind::Article;
    if (match.hasCaptured(u"section"))
        return LabelKind::Section;
    return match.hasCaptured(u"chapter") ? LabelKind::Chapter : LabelKind::Division;
}

std::optional<NumberLabel> readWordLabel(const QString &line)
{
    const QRegularExpressionMatch match = wordLabel().match(line.left(longestLabel));
    if (!match.hasMatch())
        return {};
    const QStringView after = QStringView(line).sliced(match.capturedEnd());
    const Rest rest = restOf(after);
    const bool glued =
        !after.isEmpty() && (after[0].isLetterOrNumber() || after[0] == u'(' || after[0] == u'/');
    if (glued || carriesOnSentence(rest))
        return {};

    const QString number = match.captured(u"provision").toLower() + u' ' + match.captured(u"digits") +
                           match.captured(u"letter") + match.captured(u"roman") + match.captured(u"spelt") +
                           u' ' + match.captured(u"latin").toLower();
    const int value = leadingValue(match.captured(u"digits")) + romanValue(match.captured(u"roman"));
    return NumberLabel{kindOf(match), number.simplified(), value, rest.text};
}

std::optional<NumberLabel> readFigureLabel(const QString &line)
{
    const QRegularExpressionMatch match = figureLabel().match(line.left(longestLabel));
    if (!match.hasMatch())
        return {};
    const Rest rest = restOf(QStringView(line).sliced(match.capturedEnd()));
    const bool decimal = match.hasCaptured(u"decimal");
    // Without a stop or a word after it, a figure is a page number or part of a sum.
    const bool wordFollows = !rest.text.isEmpty() && rest.text[0].isUpper();
    if (carriesOnSentence(rest) || (!decimal && !rest.separated && !wordFollows))
        return {};
    const QString number = match.captured(u"digits");
    return NumberLabel{decimal ? LabelKind::Decimal : LabelKind::Bare, number, leadingValue(number),
                       rest.text};
}

} // namespace

std::optional<NumberLabel> readNumberLabel(const QString &line)
{
    static const QRegularExpression annex =
        pattern(QStringLiteral("^(?:annexe?|anexo|appendix|ap[eé]ndice)$"));
    if (line.isEmpty())
        return {};
    if (annex.match(line.left(longestLabel)).hasMatch())
        return NumberLabel{LabelKind::Division};
    return line[0].isDigit() ? readFigureLabel(line) : readWordLabel(line);
}

} // namespace fl
