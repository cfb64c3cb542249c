// A caption is short, has no verb of a rule, and ends neither in a clause nor in the middle of one.

#include "model/text/captions.h"

#include "model/text/line_endings.h"

#include <QRegularExpression>

#include <algorithm>

namespace fl {

namespace {

constexpr int longestCaption = 150;
constexpr int longestExpectedCaption = 300;

QRegularExpression pattern(const QString &text)
{
    return QRegularExpression(text, QRegularExpression::UseUnicodePropertiesOption);
}

bool hasShapeOfCaption(const QString &text)
{
    static const QRegularExpression itemOrClause =
        pattern(QStringLiteral(R"([,;:—]$|^[(\[]?\w{1,3}[.)\]]\s)"));
    // "Repealed" is an article's text, and "Amended 30-12-2021" or "(NR)" an editor's note on it.
    static const QRegularExpression note = pattern(QStringLiteral(
        R"(^\W*(?:Se derogan?|Derogad[oa]|Revogad[oa]|Repealed)\b|\d{2}[-/]\d{2}[-/]\d{4}\)?$|["”]\s*\(\p{Lu}{2}\)$)"));
    return !text.isEmpty() && text.size() <= longestExpectedCaption && !note.match(text).hasMatch() &&
           !text[0].isLower() &&
           std::ranges::any_of(text, [](QChar character) { return character.isLetter(); }) &&
           !itemOrClause.match(text).hasMatch() && !endsWithLink(text);
}

bool statesRule(const QString &text)
{
    static const QRegularExpression verb = pattern(QStringLiteral(
        R"(\b(?i:shall|must|may|will|cannot|means|debe[n]?|puede[n]?|deve[m]?|pode[m]?|doit|peut|\w{2,}r[áã][no]?)\b)"
        R"(|^\p{L}*[áéíóú]\p{L}{1,8}[ae]n?se\b)"));
    return verb.match(text).hasMatch();
}

/// A phrase with a full stop needs a plain sign: two words at most, capitals on every long word, or
/// the shape of "Ámbito de aplicación".
bool isNounPhrase(const QString &text)
{
    static const QStringList links = QStringLiteral("of and to for de del a al y e").split(u' ');
    const QStringList words = text.split(u' ', Qt::SkipEmptyParts);
    const bool capitalized = std::none_of(
        words.begin(), words.end(), [](const QString &word) { return word.size() > 3 && word[0].isLower(); });
    return words.size() <= 2 || capitalized || (words.size() <= 4 && links.contains(words[1]));
}

} // namespace

bool startsLikeSentence(const QString &text)
{
    static const QRegularExpression start = pattern(QStringLiteral(
        R"(^(?:The|A|An|No|Every|Each|All|Any|This|These|It|If|El|La|Los|Las|Se|Est[ae]|Queda|Tod[oa]s?|O|Os|Le|Les)\s)"));
    static const QRegularExpression negatedNoun =
        pattern(QStringLiteral(R"(^No\s(?:\p{Lu}|\p{L}+(?:ión|dad|cia)\b))"));
    return start.match(text).hasMatch() && !negatedNoun.match(text).hasMatch();
}

bool isCaption(const QString &text)
{
    static const QRegularExpression statement =
        pattern(QStringLiteral(R"([.;:]\s+\p{Lu}.*\.$|\b(?i:is|are)\b)"));
    if (text.size() > longestCaption || !hasShapeOfCaption(text) || statesRule(text) ||
        statement.match(text).hasMatch()) {
        return false;
    }
    return !text.endsWith(u'.') || (isNounPhrase(text) && !startsLikeSentence(text));
}

bool mayBeCaption(const QString &text)
{
    static const QRegularExpression copula = pattern(QStringLiteral(R"(\b(?:is|are|es|son)\b)"));
    if (!hasShapeOfCaption(text))
        return false;
    // "Employer must keep records" may be a title, but "The employer must" opens a rule.
    if (!text.endsWith(u'.'))
        return !statesRule(text) || (!startsLikeSentence(text) && !text.contains(u". "));
    return !statesRule(text) && !copula.match(text).hasMatch() &&
           (!startsLikeSentence(text) || text.count(u' ') < 5);
}

bool startsWithLabel(const QString &title, const QString &number)
{
    const QString rest = title.section(u' ', 1);
    return !number.isEmpty() && rest.startsWith(number, Qt::CaseInsensitive) &&
           (rest.size() == number.size() || !rest[number.size()].isLetterOrNumber());
}

RunInCaption runInCaption(const QString &text, bool isExpected)
{
    static const QRegularExpression runIn = pattern(QStringLiteral(
        R"(^([^.:]*\p{L}{3}[)\]]?)(?:\.\s*[-–—]\s*|\.\s+|(?<=\p{Lu}{3}):\s+)(?=[\p{Lu}(¿“"]))"));
    constexpr int mostWords = 12;
    const QRegularExpressionMatch match = runIn.match(text.left(isExpected ? longestCaption : 80));
    const QString caption = match.captured(1) + u'.';
    const bool fits = isExpected && caption.count(u' ') < mostWords && !startsLikeSentence(caption);
    if (!match.hasMatch() || !endsSentence(caption) ||
        !(isCaption(caption) || (fits && mayBeCaption(caption))))
        return {};
    return {match.captured(1), match.capturedEnd()};
}

} // namespace fl
