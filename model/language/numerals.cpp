// A number in words is a sum of products, read for as long as each word fits those before it: "two hundred
// and five" is one number, and "two and five" is two.

#include "model/language/numerals.h"

#include "model/language/word_lists.h"

#include <QRegularExpression>

namespace fl {

namespace {

struct NumberLists {
    const WordList &numbers;
    const WordList &denominators;
    const WordList &points;
};

const NumberLists &numberListsOf(Language language)
{
    const auto in = [](Language one) {
        return NumberLists{wordList("numbers", one), wordList("denominators", one),
                           wordList("decimal points", one)};
    };
    static const std::array lists{in(Language::English), in(Language::Spanish)};
    return lists[static_cast<int>(language)];
}

/// Which mark is the decimal one shows in the figure itself, but for "1.500".
std::optional<double> valueOfDigits(QString figure, Language language)
{
    static const QRegularExpression form(QStringLiteral(
        R"(^(?:[0-9]{1,15}|[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3}){0,3})(?:(?!\1)[.,]([0-9]{1,8}))?$)"));
    static const QRegularExpression grouped(QStringLiteral(R"(^[1-9][0-9]{0,2}([.,])[0-9]{3}$)"));
    if (const QString mark = grouped.match(figure).captured(1); !mark.isEmpty())
        return (mark == u"," || language == Language::Spanish ? figure.remove(mark) : figure).toDouble();
    const QRegularExpressionMatch match = form.match(figure);
    if (!match.hasMatch())
        return std::nullopt;
    const QString decimals = match.captured(2);
    figure.chop(decimals.size());
    return (figure.remove(u',').remove(u'.') + u'.' + decimals + u'0').toDouble();
}

/// "2/3", "1-1/2", "½", "2½"
std::optional<double> valueOfFraction(const QString &figure)
{
    static const QRegularExpression form(QStringLiteral(
        R"(^(?:([0-9]{1,3})-?(?=\p{No})|([0-9]{1,3})-)?(?:([0-9]{1,2})/([0-9]{1,2}|100)|(\p{No}))$)"));
    const QRegularExpressionMatch match = form.match(figure);
    const QString sign = match.captured(5).normalized(QString::NormalizationForm_KD);
    const double above = sign.isEmpty() ? match.captured(3).toInt() : sign.section(u'⁄', 0, 0).toInt();
    const double below = sign.isEmpty() ? match.captured(4).toInt() : sign.section(u'⁄', 1).toInt();
    if (above >= below)
        return std::nullopt;
    return (match.captured(1) + match.captured(2)).toInt() + above / below;
}

/// "twenty-three", and the "twentythree" and "onehundred" of a text that has lost its hyphens.
QStringList partsOfNumber(const QString &key)
{
    const qsizetype tens = key.indexOf(u"ty");
    const qsizetype cut = key.endsWith(u"hundred") ? key.size() - 7 : tens < 0 ? 0 : tens + 2;
    return key.contains(u'-')            ? key.split(u'-')
           : cut > 0 && cut < key.size() ? QStringList{key.first(cut), key.mid(cut)}
                                         : QStringList(key);
}

class NumeralReader
{
public:
    NumeralReader(const Words &words, Range range, Language language)
        : m_words(words), m_end(range.end), m_language(language), m_lists(numberListsOf(language))
    {
    }

    std::optional<Numeral> read(int at) const
    {
        std::optional<Numeral> number = fraction(at);
        if (number) {
            // "one-half of one percent"
            const auto whole = is(number->end, u"of") ? spelt(number->end + 1) : std::nullopt;
            return whole && whole->value == 1 && is(number->end + 1, u"one")
                       ? Numeral{number->value, whole->end, number->inWords}
                       : number;
        }
        number = at < m_end && m_words[at].isFigure() ? figure(at) : spelt(at);
        if (!number)
            return number;
        if (const auto part = fraction(number->end + (isAnd(number->end) ? 1 : 0));
            part && (isAnd(number->end) || !(number->inWords || part->inWords))) {
            // In "un millón y medio" the half is of the million.
            const double scale = scaleAt(number->end - 1);
            *number = {number->value + part->value * scale, part->end, number->inWords};
        } else if (number->inWords && m_lists.points.match(m_words, {number->end, m_end})) {
            addDecimals(*number);
        }
        for (; scaleAt(number->end) > 1; ++number->end)
            number->value *= scaleAt(number->end);
        return number;
    }

private:
    bool is(int at, QStringView key) const { return at < m_end && m_words[at].key == key; }
    bool isAnd(int at) const { return is(at, m_language == Language::English ? u"and" : u"y"); }

    double scaleAt(int at) const
    {
        const int value = at < m_end ? numberWord(m_words[at].key, m_language).value_or(1) : 1;
        return value >= 1000 ? value : 1;
    }

    std::optional<Numeral> figure(int at) const
    {
        QString digits = m_words[at++].key;
        // "10 000"
        const auto isGroup = [this](int group) {
            return group < m_end && m_words[group].isFigure() &&
                   m_words[group].span.begin == m_words[group - 1].span.end + 1 &&
                   m_words[group].key.section(u',', 0, 0).section(u'.', 0, 0).size() == 3;
        };
        for (const bool mayGroup = digits.size() <= 3; mayGroup && digits.size() < 12 && isGroup(at); ++at)
            digits += m_words[at].key;
        const std::optional<double> value = valueOfDigits(digits, m_language);
        return value ? std::optional(Numeral{*value, at}) : std::nullopt;
    }

    std::optional<Numeral> spelt(int begin) const
    {
        Sum sum;
        int end = begin;
        for (int at = begin; at < m_end; end = ++at) {
            // "twenty and five" is Spanish; English has "and" only after a hundred or more.
            at += at > begin && isAnd(at) && sum.room > (m_language == Language::English ? 10 : 1) ? 1 : 0;
            if (at == m_end || (at > begin && (fraction(at) || is(at, u"a") || is(at, u"an"))))
                break;
            Sum next = sum;
            const auto adds = [&](const QString &part) {
                const std::optional<int> value = numberWord(part, m_language);
                return value && next.add(*value);
            };
            if (!std::ranges::all_of(partsOfNumber(m_words[at].key), adds))
                break;
            sum = next;
        }
        return end == begin ? std::nullopt : std::optional(Numeral{sum.done + sum.open, end, true});
    }

    std::optional<Numeral> fraction(int at) const
    {
        if (at >= m_end)
            return std::nullopt;
        const QString &key = m_words[at].key;
        if (key[0].isNumber()) {
            const std::optional<double> value = valueOfFraction(key);
            return value ? std::optional(Numeral{*value, at + 1, false, true}) : std::nullopt;
        }
        if (key == u"half" || ((key == u"medio" || key == u"media") && m_language == Language::Spanish))
            return Numeral{0.5, at + 1, true, true};
        const qsizetype hyphen = key.indexOf(u'-');
        const double above = numberWord(key.left(hyphen), m_language).value_or(0);
        if (above == 0)
            return std::nullopt;
        const WordList::Match below =
            hyphen < 0
                ? m_lists.denominators.match(m_words, {at + 1, m_end})
                : WordList::Match{0, m_lists.denominators.valueOf(key.mid(hyphen + 1)).value_or(QString())};
        // "a third party" and "un medio de pago" have no fraction.
        const bool isIdiom = hyphen < 0 && above == 1 && below.length == 1 && !is(at + 1, u"half") &&
                             !is(at + 1, u"tercio") && !is(at + 2, u"of") && !is(at + 2, u"(");
        if (isIdiom || above >= below.value.toInt())
            return std::nullopt;
        return Numeral{above / below.value.toInt(), at + 1 + below.length, true, true};
    }

    /// "one point two five", "uno coma veinticinco"
    void addDecimals(Numeral &number) const
    {
        QString digits;
        int at = number.end + 1;
        for (; scaleAt(at) == 1 && digits.size() < 8;) {
            const std::optional<Numeral> part = is(at, u"a") ? std::nullopt : spelt(at);
            if (!part)
                break;
            digits += QString::number(static_cast<qint64>(part->value));
            at = part->end;
        }
        if (!digits.isEmpty())
            number = {number.value + QString("0." + digits).toDouble(), at, true};
    }

    struct Sum {
        /// What a thousand or a million has multiplied, and what has come since.
        double done = 0;
        double open = 0;
        /// Only a smaller number can still be added.
        int room = 1000;
        double scale = 1e15;

        bool add(int value)
        {
            if (value >= 1000) {
                if (value == scale)
                    return false;
                done = value > scale ? (done + open) * value : done + std::max(open, 1.0) * value;
                open = 0;
                room = 1000;
                scale = value;
            } else if (value == 100 && open > 0 && open < 100) {
                open *= 100;
                room = 100;
            } else if (value < room && (value > 0 || done + open == 0)) {
                open += value;
                room = value >= 100 ? 100 : value >= 20 && value % 10 == 0 ? 10 : 0;
            } else {
                return false;
            }
            return done < 1e15;
        }
    };

    const Words &m_words;
    int m_end;
    Language m_language;
    const NumberLists &m_lists;
};

} // namespace

std::optional<Numeral> readNumeral(const Words &words, Range range, Language language)
{
    return range.isEmpty() ? std::nullopt : NumeralReader(words, range, language).read(range.begin);
}

std::optional<int> numberWord(const QString &key, Language language)
{
    const std::optional<QString> value = numberListsOf(language).numbers.valueOf(key);
    return value ? std::optional(value->toInt()) : std::nullopt;
}

} // namespace fl
