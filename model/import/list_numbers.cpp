// A number that its numerals cannot hold, such as 0 in letters, comes as figures, as it does on the page.

#include "model/import/list_numbers.h"

#include "model/import/symbol_fonts.h"
#include "model/language/spelt_numbers.h"

#include <QRegularExpression>

namespace fl {

namespace {

constexpr QStringView capitalLetters = u"ABCDEFGHIJKLMNOPQRSTUVWXYZ";

QString inAlphabet(int number, QStringView letters)
{
    QString text;
    for (; number > 0; number = int((number - 1) / letters.size()))
        text.prepend(letters[(number - 1) % letters.size()]);
    return text;
}

QString inRepeatedSigns(int number, QStringView signs)
{
    constexpr int mostRepeats = 30;
    const qsizetype repeats = (number - 1) / signs.size() + 1;
    return repeats > mostRepeats ? QString() : QString(repeats, signs[(number - 1) % signs.size()]);
}

QString inLetters(int number, Numerals numerals)
{
    switch (numerals) {
    case Numerals::LowerRoman:
        return inLetters(number, Numerals::UpperRoman).toLower();
    case Numerals::UpperRoman:
        return number < 4000 ? romanNumeral(number) : QString();
    case Numerals::LowerAlphabet:
        return inAlphabet(number, capitalLetters).toLower();
    case Numerals::UpperAlphabet:
        return inAlphabet(number, capitalLetters);
    case Numerals::LowerLetter:
        return inRepeatedSigns(number, capitalLetters).toLower();
    case Numerals::UpperLetter:
        return inRepeatedSigns(number, capitalLetters);
    case Numerals::Greek:
        return inAlphabet(number, u"αβγδεζηθικλμνξοπρστυφχψω");
    case Numerals::NoteSigns:
        return inRepeatedSigns(number, u"*†‡§");
    default:
        return {};
    }
}

} // namespace

QString numeralOf(int number, Numerals numerals, Omissions &omissions)
{
    if (numerals == Numerals::None)
        return {};
    omissions.otherNumerals |= numerals == Numerals::Other;
    const QString letters = number > 0 ? inLetters(number, numerals) : QString();
    return letters.isEmpty()
               ? QString::number(number).rightJustified(numerals == Numerals::TwoDigits ? 2 : 1, u'0')
               : letters;
}

QString bulletFor(const QString &font, const QString &sign)
{
    static const QRegularExpression telling(QStringLiteral(R"([☐☑☒✗]|\p{L}\p{L}|\d|\(\p{L}\))"));
    const QString shown = shownIn(font, sign);
    return shown.trimmed().isEmpty() || shown.contains(telling) ? shown.trimmed() : QStringLiteral("•");
}

} // namespace fl
