// Numbers, terms and citations are read here, since every part of a sentence may have one.

#include "model/reading/sentences/passage.h"

#include "model/language/numerals.h"
#include "model/limits.h"
#include "model/prose/predicates.h"
#include "model/tr.h"

#include <cmath>

namespace fl {

Passage::Passage(const Vocabulary &vocabulary, Words words)
    : vocabulary(vocabulary), idiom(vocabulary.idiom()), words(std::move(words)), m_roles(this->words.size()),
      m_lifted(this->words.size())
{
}

bool Passage::isMark(int at, char16_t mark) const
{
    return at >= 0 && at < count(words) && !words[at].literal && words[at].key == QChar(mark);
}

bool Passage::take(Cue cue, Range &range, Role role)
{
    const int length = match(cue, range);
    mark({range.begin, range.begin + length}, role);
    range.begin += length;
    return length > 0;
}

int Passage::find(Cue cue, Range range) const
{
    for (int at = range.begin; at < range.end; ++at) {
        if (match(cue, {at, range.end}) > 0)
            return at;
    }
    return none;
}

int Passage::findComma(Range range) const
{
    for (int at = range.begin; at < range.end; ++at) {
        if (isMark(at, u','))
            return at;
    }
    return none;
}

Range Passage::trimmed(Range range) const
{
    while (!range.isEmpty() && isMark(range.begin, u','))
        ++range.begin;
    while (!range.isEmpty() && isMark(range.end - 1, u','))
        --range.end;
    return range;
}

std::optional<int> Passage::takeNumber(Range &range) const
{
    const std::optional<Numeral> numeral = readNumeral(words, range, idiom.language());
    if (!numeral || numeral->value > limits::number || numeral->value != std::floor(numeral->value))
        return std::nullopt;
    const int total = static_cast<int>(numeral->value);
    int at = numeral->end;
    // "thirty (30)" and "30 (thirty)"
    if (Range again{at + 1, range.end};
        isMark(at, u'(') && takeNumber(again) == total && isMark(again.begin, u')'))
        at = again.begin + 1;
    range.begin = at;
    return total;
}

std::optional<Decimal> Passage::takeDecimal(Range &range) const
{
    if (const std::optional<int> whole = takeNumber(range))
        return Decimal{*whole};
    const std::optional<Numeral> numeral = readNumeral(words, range, idiom.language());
    for (int places = 1; numeral && places <= limits::decimals; ++places) {
        const double digits = numeral->value * static_cast<double>(Decimal::powerOfTen(places));
        // "12.50" keeps its zero, so that amounts move in cents.
        const bool hasZero = places == 1 && words[numeral->end - 1].key.endsWith(u'0');
        if (digits <= limits::number && std::abs(digits - std::round(digits)) < 1e-6 && !hasZero) {
            range.begin = numeral->end;
            return Decimal{static_cast<int>(std::lround(digits)), places};
        }
    }
    return std::nullopt;
}

std::optional<Duration> Passage::takeTerm(Range &range) const
{
    Range rest = range;
    const std::optional<Decimal> number = takeDecimal(rest);
    if (!number || words[range.begin].literal)
        return std::nullopt;
    bool working = false;
    const auto skipQualifier = [&] {
        working = working || (!rest.isEmpty() && is(Cue::WorkingDays, rest.begin));
        rest.begin +=
            !rest.isEmpty() && (is(Cue::WorkingDays, rest.begin) || is(Cue::PlainDays, rest.begin)) ? 1 : 0;
    };
    skipQualifier();
    for (int unit = 0; !rest.isEmpty() && unit <= static_cast<int>(Unit::Year); ++unit) {
        const auto spells = [&](const char *form) {
            return folded(QString::fromUtf8(form)) == words[rest.begin].key;
        };
        // "a second notice" has no term in it.
        if (std::ranges::none_of(idiom.frames().units[unit], spells) ||
            (unit == 0 && number->digits == 1 && !words[range.begin].isFigure()))
            continue;
        ++rest.begin;
        skipQualifier();
        if (working && static_cast<Unit>(unit) != Unit::Day)
            return std::nullopt;
        const Span span = spanOf({range.begin, rest.begin});
        range = rest;
        return Duration{number->trimmed().digits, working ? Unit::WorkingDay : static_cast<Unit>(unit), span,
                        number->trimmed().places};
    }
    return std::nullopt;
}

Range Passage::findTerm(Range range) const
{
    for (int at = range.begin; at < range.end; ++at) {
        if (Range rest{at, range.end}; !m_lifted[at] && takeTerm(rest))
            return {at, rest.begin};
    }
    return {};
}

CitedList Passage::takeCitations(Range &range)
{
    const int begin = range.begin;
    if (take(Cue::TheForegoing, range, Role::Reference))
        return {{.kind = CitedRules::Kind::Foregoing, .span = spanOf({begin, range.begin})}};
    if (take(Cue::TheRest, range, Role::Reference))
        return {{.kind = CitedRules::Kind::Rest, .span = spanOf({begin, range.begin})}};
    CitedList found;
    int end = begin;
    for (const Citation &citation : readCitations(words, range)) {
        int next = end + (!found.empty() && isMark(end, u',') ? 1 : 0);
        next += !found.empty() && is(Cue::And, next) ? 1 : 0;
        next += is(Cue::Determiner, next) && citation.words.begin > next ? 1 : 0;
        const CitationStep &last = citation.steps.back();
        if ((citation.words.begin != next && citation.words.end != end) || last.path.isEmpty())
            break;
        // The rules of another law are none of this draft's, and a range would have to be written out.
        if (citation.document == Citation::Document::Other || !citation.documentWord.isEmpty() ||
            citation.endsRange)
            return {};
        const bool isOwnParagraph =
            (last.level == CitationStep::Level::Paragraph || last.isRelative) &&
            (citation.steps.size() == 1 || citation.steps[0].anchor == CitationStep::Anchor::This);
        Range number{citation.words.begin, citation.words.end};
        while (words[number.begin].span.begin < last.number.begin)
            ++number.begin;
        while (words[number.end - 1].span.end > last.number.end)
            --number.end;
        found.push_back({isOwnParagraph ? CitedRules::Kind::Paragraph : CitedRules::Kind::Provision, citation,
                         joinWords(words, number), last.number});
        end = citation.words.end;
    }
    mark({begin, end}, Role::Reference);
    range.begin = end;
    return found;
}

void Passage::mark(Range range, Role role)
{
    for (int at = range.begin; at < range.end; ++at) {
        if (!m_lifted[at])
            m_roles[at] = role;
    }
}

void Passage::lift(Range range, Role role)
{
    mark(range, role);
    for (int at = range.begin; at < range.end; ++at)
        m_lifted[at] = true;
}

void Passage::forget(Range range)
{
    for (int at = range.begin; at < range.end; ++at) {
        m_roles[at].reset();
        m_lifted[at] = false;
    }
}

void Passage::expectEnd(Range range) const
{
    if (range = trimmed(range); !range.isEmpty())
        fail(range, Tr::tr("%1 was not understood here.").arg(quote(range)));
}

Words Passage::phrase(Range range, Role role)
{

    if (const Range term = findTerm(range); !term.isEmpty())
        fail(term, Tr::tr("It is not clear what %1 is the term of. Write it as in “within 30 days”, “for 30 "
                          "days” or “at least 30 days before”.")
                       .arg(quote(term)));
    Words kept;
    for (int at = range.begin; at < range.end; ++at) {
        const Range rest{at, range.end};
        if (m_lifted[at])
            continue;
        if (std::ranges::any_of(
                std::array{Cue::Unless, Cue::Except, Cue::Only, Cue::Must, Cue::MustNot, Cue::Hedge},
                [&](Cue cue) { return match(cue, rest) > 0; }) ||
            (!words[at].literal && (is(Cue::Negation, at) || isMark(at, u':') || isMark(at, u';'))))
            fail({at, at + 1}, Tr::tr("%1 was not understood here.").arg(quote({at, at + 1})));
        if (match(Cue::May, rest) > 0 && find(Cue::Or, {range.begin, at}) != none &&
            find(Cue::Relative, {range.begin, at}) == none)
            fail({at, at + 1}, Tr::tr("%1 was not understood here.").arg(quote({at, at + 1})));
        kept.push_back(words[at]);
    }
    const auto isLoose = [this](const Word &word) {
        return !word.literal &&
               (word.key == "," || idiom.cues().has(Cue::And, word) || idiom.cues().has(Cue::But, word));
    };
    while (!kept.empty() && isLoose(kept.back()))
        kept.pop_back();
    mark(range, role);
    return kept;
}

Span Passage::spanOf(Range range) const
{
    if (words.empty())
        return {};
    if (range.isEmpty())
        return words[std::clamp(range.begin - 1, 0, count(words) - 1)].span;
    return {words[range.begin].span.begin, words[range.end - 1].span.end};
}

QString Passage::quote(Range range) const
{
    constexpr int longest = 8;
    return Tr::tr("“%1”").arg(
        textOf(idiom, words, {range.begin, std::min(range.end, range.begin + longest)}) +
        (range.size() > longest ? "…" : ""));
}

void Passage::fail(Range range, const QString &message) const
{
    throw Misunderstanding{spanOf(range), message};
}

std::vector<Piece> Passage::pieces() const
{
    std::vector<Piece> pieces;
    for (int at = 0; at < count(words); ++at) {
        const std::optional<Role> role = m_roles[at];
        if (role && at > 0 && m_roles[at - 1] == role && words[at].span.begin - words[at - 1].span.end < 3)
            pieces.back().span.end = words[at].span.end;
        else if (role)
            pieces.push_back({words[at].span, *role});
    }
    return pieces;
}

} // namespace fl
