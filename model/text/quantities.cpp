// A quantity is a measure, which brackets may then repeat. Its unit may stand before the brackets, in them or
// after them.

#include "model/text/quantities.h"

#include "model/language/numerals.h"
#include "model/language/word_lists.h"

namespace fl {

namespace {

using Kind = Quantity::Kind;

/// One number with its unit.
struct Measure {
    Quantity quantity{};
    Span number{};
    bool inWords = false;
    int end = 0;
};

struct UnitLists {
    const WordList &currencies;
    const WordList &cents;
    const WordList &perCent;
    const WordList &units;
    const WordList &working;
    const WordList &plain;
};

const UnitLists &unitListsOf(Language language)
{
    const auto in = [](Language one) {
        return UnitLists{wordList("currencies", one),   wordList("cents", one),
                         wordList("per cent", one),     wordList("units", one),
                         wordList("working days", one), wordList("plain days", one)};
    };
    static const std::array lists{in(Language::English), in(Language::Spanish)};
    return lists[static_cast<int>(language)];
}

class QuantityReader
{
public:
    QuantityReader(const Words &words, int end, Language language)
        : m_words(words), m_end(end), m_language(language), m_lists(unitListsOf(language))
    {
    }

    std::optional<Measure> read(int begin) const
    {
        std::optional<Measure> first = measureAt(begin);
        if (!first)
            return hyphenatedTerm(begin);
        if (const auto second = is(first->end, u"(") ? measureAt(first->end + 1) : std::nullopt;
            second && is(second->end, u")") && repeats(*first, *second) && !is(first->end + 1, u"a") &&
            !is(first->end - 1, u"a") &&
            !(begin > 0 && is(begin - 1, u"con") && second->quantity.kind == Kind::Money &&
              first->quantity.kind == Kind::Number)) {
            first = joined(*first, *second);
            first->end += is(first->end, u"-") && m_lists.units.has(m_words, first->end + 1) ? 1 : 0;
            if (first->quantity.kind <= Kind::Fraction)
                takeUnit(*first);
        }
        const bool isArticle = first->end == begin + 1 && first->inWords && first->quantity.value == 1;
        return isArticle ? std::nullopt : first;
    }

private:
    bool is(int at, QStringView key) const { return at < m_end && m_words[at].key == key; }
    WordList::Match match(const WordList &list, int at) const { return list.match(m_words, {at, m_end}); }

    std::optional<Measure> measureAt(int at) const
    {
        const WordList::Match currency = match(m_lists.currencies, at);
        at += currency.length;
        const std::optional<Numeral> numeral = readNumeral(m_words, {at, m_end}, m_language);
        if (!numeral)
            return std::nullopt;
        Measure measure{{.kind = currency              ? Kind::Money
                                 : numeral->isFraction ? Kind::Fraction
                                                       : Kind::Number,
                         .value = numeral->value,
                         .currency = currency.value},
                        {m_words[at].span.begin, m_words[numeral->end - 1].span.end},
                        numeral->inWords,
                        numeral->end};
        measure.quantity.number = measure.number;
        if (currency) {
            takeCents(measure);
            // "$ 100.-"
            measure.end += is(measure.end, u".") && is(measure.end + 1, u"-") ? 2 : 0;
        } else {
            takeUnit(measure);
        }
        return measure;
    }

    void takeUnit(Measure &measure) const
    {
        Quantity &quantity = measure.quantity;
        // "un millón de pesos"
        const int of = is(measure.end, u"de") || is(measure.end, u"of") ? 1 : 0;
        if (const WordList::Match sign = match(m_lists.perCent, measure.end)) {
            quantity.kind = Kind::Percentage;
            measure.end += sign.length;
        } else if (const WordList::Match currency = match(m_lists.currencies, measure.end + of);
                   currency &&
                   !readNumeral(m_words, {measure.end + of + currency.length, m_end}, m_language)) {
            quantity.kind = Kind::Money;
            quantity.currency = currency.value;
            measure.end += of + currency.length;
            takeCents(measure);
        } else if (match(m_lists.cents, measure.end)) {
            quantity.kind = Kind::Money;
            quantity.value /= 100;
            quantity.number = {};
            ++measure.end;
        } else {
            takeTimeUnit(measure);
        }
    }

    /// "and fifty cents", "con 50/100"
    void takeCents(Measure &measure) const
    {
        const bool joins = is(measure.end, u"and") || is(measure.end, u"con") || is(measure.end, u"y");
        const auto cents = joins ? readNumeral(m_words, {measure.end + 1, m_end}, m_language) : std::nullopt;
        if (cents && (cents->isFraction || match(m_lists.cents, cents->end) ||
                      (is(measure.end, u"con") && is(cents->end, u"(")))) {
            measure.quantity.value += cents->isFraction ? cents->value : cents->value / 100;
            measure.quantity.number = {};
            measure.end = cents->end + match(m_lists.cents, cents->end).length;
        }
    }

    void takeTimeUnit(Measure &measure) const
    {
        int at = measure.end;
        bool isWorking = false;
        const auto takeQualifier = [&] {
            isWorking = isWorking || match(m_lists.working, at);
            at += std::max(match(m_lists.working, at).length, match(m_lists.plain, at).length);
        };
        takeQualifier();
        const WordList::Match unit = match(m_lists.units, at);
        // "a second notice"
        if (!unit || (is(at, u"second") && measure.inWords))
            return;
        ++at;
        if (m_language == Language::Spanish)
            takeQualifier();
        measure.quantity.kind = Kind::Term;
        measure.quantity.unit = static_cast<Unit>(unit.value.toInt());
        if (isWorking && measure.quantity.unit == Unit::Day)
            measure.quantity.unit = Unit::WorkingDay;
        measure.end = at;
        // "one year and a half"
        const auto part =
            is(at, u"and") || is(at, u"y") ? readNumeral(m_words, {at + 1, m_end}, m_language) : std::nullopt;
        if (part && part->value == 0.5 && !match(m_lists.units, part->end)) {
            measure.quantity.value += part->value;
            measure.quantity.number = {};
            measure.end = part->end;
        }
    }

    /// "30-day", "twenty-four-hour"
    std::optional<Measure> hyphenatedTerm(int at) const
    {
        const Word &word = m_words[at];
        const qsizetype hyphen = word.key.lastIndexOf(u'-');
        const std::optional<QString> unit =
            hyphen > 0 ? m_lists.units.valueOf(word.key.mid(hyphen + 1)) : std::nullopt;
        const Words number = unit && *unit != u"0" ? splitWords(word.key.first(hyphen)) : Words();
        const std::optional<Numeral> numeral = readNumeral(number, {0, count(number)}, m_language);
        if (!numeral || !unit)
            return std::nullopt;
        return Measure{{Kind::Term, {}, numeral->value, static_cast<Unit>(unit->toInt())},
                       word.span,
                       numeral->inWords,
                       at + 1};
    }

    /// "one year (365 days)" says the same in another unit, and "ten dollars (8 euros)" something else.
    static bool repeats(const Measure &first, const Measure &second)
    {
        const Quantity &one = first.quantity;
        const Quantity &other = second.quantity;
        const bool isSameCurrency =
            one.currency == other.currency || one.currency.size() < 2 || other.currency.size() < 2;
        return first.inWords != second.inWords &&
               (one.kind == other.kind ? one.unit == other.unit && isSameCurrency
                                       : one.kind <= Kind::Fraction || other.kind <= Kind::Fraction ||
                                             (one.isShare() && other.isShare()));
    }

    Measure joined(const Measure &first, const Measure &second) const
    {
        const Measure &words = first.inWords ? first : second;
        const Measure &figure = first.inWords ? second : first;
        Measure both{(first.quantity.kind > second.quantity.kind ? first : second).quantity};
        both.quantity.value = figure.quantity.value;
        // "two-thirds (66%)", though not "one-half (0.5%)"
        const bool isPerCent = words.quantity.kind == Kind::Fraction &&
                               figure.quantity.kind == Kind::Percentage && figure.quantity.value >= 1;
        both.quantity.valueInWords = words.quantity.value * (isPerCent ? 100 : 1);
        both.quantity.words = words.number;
        both.quantity.figure = figure.number;
        both.quantity.number = both.quantity.kind <= Kind::Fraction
                                   ? Span{first.number.begin, m_words[second.end].span.end}
                                   : Span();
        both.end = second.end + 1;
        return both;
    }

    const Words &m_words;
    int m_end;
    Language m_language;
    const UnitLists &m_lists;
};

} // namespace

std::optional<Quantity> takeQuantity(const Words &words, Range &range, Language language)
{
    std::optional<Measure> measure =
        range.isEmpty() ? std::nullopt : QuantityReader(words, range.end, language).read(range.begin);
    if (!measure)
        return std::nullopt;
    measure->quantity.span = {words[range.begin].span.begin, words[measure->end - 1].span.end};
    range.begin = measure->end;
    return measure->quantity;
}

} // namespace fl
