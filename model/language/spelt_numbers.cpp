// A spelt number is a word for the tens, one for the units, or both. Accents and case are ignored.

#include "model/language/spelt_numbers.h"

#include <QHash>
#include <QRegularExpression>

namespace fl {

namespace {

using SpeltWords = QHash<QString, SpeltNumber>;

/// `list` has the words for `first`, `first + step` and so on. A stem ending in * takes -o and -a.
void enter(SpeltWords &words, const char *list, int first, int step, bool isOrdinal)
{
    for (const QString &forms : QString::fromLatin1(list).split(u' ')) {
        for (const QString &form : forms.split(u'/')) {
            for (const char ending : {'o', 'a'})
                words.insert(QString(form).replace(u'*', QLatin1Char(ending)), {first, 0, isOrdinal});
        }
        first += step;
    }
}

SpeltWords allWords()
{
    SpeltWords words;
    enter(words, "unic*/preliminar/preliminary/unique/sole", 0, 0, true);
    enter(words,
          "primer*/primeir*/premier/first segund*/second tercer*/terceir*/third cuart*/quart*/fourth "
          "quint*/fifth sext*/sixth septim*/setim*/seventh octav*/oitav*/eighth noven*/non*/ninth "
          "decim*/tenth undecim*/eleventh duodecim*/twelfth thirteenth fourteenth fifteenth sixteenth "
          "seventeenth decimoctav*/eighteenth nineteenth",
          1, 1, true);
    enter(words,
          "vigesim*/twentieth trigesim*/thirtieth cuadragesim*/fortieth quincuagesim*/fiftieth sexagesim* "
          "septuagesim* octogesim* nonagesim*",
          20, 10, true);
    enter(words, "vigesimoctav* trigesimoctav*", 28, 10, true);
    enter(words,
          "one/uno two/dos three/tres four/cuatro five/cinco six/seis seven/siete eight/ocho nine/nueve "
          "ten/diez eleven/once twelve/doce thirteen/trece fourteen/catorce fifteen/quince "
          "sixteen/dieciseis seventeen/diecisiete eighteen/dieciocho nineteen/diecinueve",
          1, 1, false);
    enter(words,
          "twenty/veinte/veinti thirty/treinta forty/cuarenta fifty/cincuenta sixty/sesenta seventy/setenta "
          "eighty/ochenta ninety/noventa",
          20, 10, false);
    return words;
}

QString plain(QStringView word)
{
    QString letters = word.toString().toLower().normalized(QString::NormalizationForm_D);
    letters.removeIf([](QChar character) { return character.isMark(); });
    return letters;
}

std::optional<SpeltNumber> lookUp(const QString &word)
{
    static const SpeltWords words = allWords();
    const auto found = words.find(word);
    return found == words.end() ? std::nullopt : std::optional(*found);
}

std::optional<SpeltNumber> sum(const std::optional<SpeltNumber> &tens,
                               const std::optional<SpeltNumber> &units)
{
    if (!tens || !units || tens->value < 10 || tens->value % 10 != 0 || units->value < 1 || units->value > 9)
        return {};
    return SpeltNumber{tens->value + units->value, 0, units->isOrdinal};
}

/// Spanish also writes tens and units as one word.
std::optional<SpeltNumber> readWord(const QString &word)
{
    constexpr int shortestTens = 6;
    std::optional<SpeltNumber> number = lookUp(word);
    for (qsizetype cut = shortestTens; !number && cut < word.size(); ++cut)
        number = sum(lookUp(word.left(cut)), lookUp(word.mid(cut)));
    return number;
}

} // namespace

std::optional<SpeltNumber> readSpeltNumber(QStringView text)
{
    static const QRegularExpression words(QStringLiteral(
        R"(^([\p{L}\p{M}]{3,24})(?![\p{L}\p{N}])(?:(?:\s[yY]\s|[\s-])([\p{L}\p{M}]{3,12})(?!\p{L}))?)"));
    const QRegularExpressionMatch match = words.match(text.left(48).toString());
    std::optional<SpeltNumber> first =
        match.hasMatch() ? readWord(plain(match.capturedView(1))) : std::nullopt;
    if (!first)
        return {};
    std::optional<SpeltNumber> both = sum(first, lookUp(plain(match.capturedView(2))));
    std::optional<SpeltNumber> &number = both ? both : first;
    number->length = match.capturedEnd(both ? 2 : 1);
    return number;
}

int romanValue(QStringView numeral)
{
    constexpr int values[] = {1, 5, 10, 50, 100};
    int total = 0;
    int previous = 0;
    for (const QChar letter : numeral) {
        const qsizetype index = QStringView(u"IVXLC").indexOf(letter);
        if (index < 0)
            return 0;
        total += values[index] > previous ? values[index] - 2 * previous : values[index];
        previous = values[index];
    }
    return std::max(total, 0);
}

QString romanNumeral(int number)
{
    static constexpr std::pair<int, const char *> numerals[] = {
        {1000, "M"}, {900, "CM"}, {500, "D"}, {400, "CD"}, {100, "C"}, {90, "XC"}, {50, "L"},
        {40, "XL"},  {10, "X"},   {9, "IX"},  {5, "V"},    {4, "IV"},  {1, "I"}};
    QString text;
    for (const auto &[value, letters] : numerals) {
        for (; number >= value; number -= value)
            text += QLatin1String(letters);
    }
    return text;
}

} // namespace fl
