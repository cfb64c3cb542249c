// A Roman numeral in capitals is its value, and one in lower case stays as it is: in a list it may be a
// letter.

#include "model/text/number_paths.h"

#include "model/ids.h"
#include "model/language/spelt_numbers.h"
#include "model/language/words.h"

#include <QRegularExpression>

namespace fl {

namespace {

QString keyOfPart(const QString &part)
{
    static const QRegularExpression leadingZeros(QStringLiteral("^0+(?=\\d)"));
    const bool isLetter = part.size() == 1 && part[0] <= u'H';
    if (const int value = isLetter ? 0 : romanValue(part); value > 0)
        return QString::number(value);
    return part[0] == u'0' ? folded(part).remove(leadingZeros) : folded(part);
}

} // namespace

QStringList pathOfNumber(const QString &number)
{
    static const QRegularExpression part(QStringLiteral(R"([^\s.()º°ª]+)"));
    QStringList path;
    QString series;
    for (QRegularExpressionMatch match = part.match(number); match.hasMatch();) {
        qsizetype end = match.capturedEnd();
        const QString written = match.captured();
        const bool isWord = written.size() > 2 && written[0].isLetter();
        const std::optional<SpeltNumber> spelt =
            isWord ? readSpeltNumber(QStringView(number).sliced(match.capturedStart())) : std::nullopt;
        if (spelt) {
            path += QString::number(spelt->value);
            end = match.capturedStart() + spelt->length;
        } else if (const QString named = isWord ? seriesNamed(folded(written)) : QString();
                   !named.isEmpty()) {
            series = named + u' ';
        } else if (!path.isEmpty() && isWord && isLatinSuffix(folded(written))) {
            path.back() += folded(written);
        } else {
            path += keyOfPart(written);
        }
        match = part.match(number, end);
    }
    // "3.0" is the head of 3.1 and 3.2.
    if (path.size() > 1 && path.back() == u"0")
        path.removeLast();
    if (!path.isEmpty())
        path[0].prepend(series);
    return path;
}

QString latinSuffixPattern()
{
    return QStringLiteral("(?:semel|bis|ter|qu[aá]r?ter|quinque|quintus|sextus|s[eé]ptimus|octavus|nonus|"
                          "(?:(?:semel|bis|un|duo|ter|quater|quin|sex?|septen|octo|nov[ei][nm]|(?:un|duo)de|("
                          "?:quinqu|sex|sept|oct|no[nv])ies)?"
                          "(?:dec|vic|tric|quadrag|quinquag)|quinqu|sex|sept|oct|no[nv])i[eu]?s)");
}

bool isLatinSuffix(const QString &key)
{
    static const QRegularExpression suffix(QRegularExpression::anchoredPattern(latinSuffixPattern()));
    return !key.isEmpty() && QStringView(u"srel").contains(key.back()) && key.contains(suffix);
}

QString seriesNamed(const QString &key)
{
    for (const char *series : {"adicional", "transitori", "derogatori", "final", "complementari"}) {
        if (key.startsWith(QLatin1String(series)) && key.size() <= qsizetype(qstrlen(series)) + 2)
            return QLatin1String(series);
    }
    return {};
}

} // namespace fl
