// Numbers, terms and citations are read here, since every part of a sentence may have one.

#include "model/reading/sentences/passage.h"

#include "model/limits.h"
#include "model/prose/predicates.h"
#include "model/tr.h"

#include <QRegularExpression>

namespace fl {

namespace {

/// `none` unless it is a whole number.
std::int64_t valueOfFigure(const QString &key)
{
    static const QRegularExpression whole(
        QStringLiteral(R"(^(\d{1,12}|\d{1,3}(?:,\d{3}){1,3}|\d{1,3}(?:\.\d{3}){1,3})(?:[.,]00)?$)"));
    const QRegularExpressionMatch found = whole.match(key);
    return found.hasMatch() ? found.captured(1).remove(u',').remove(u'.').toLongLong() : none;
}

} // namespace

Passage::Passage(const Vocabulary &vocabulary, Words words, Source source)
    : vocabulary(vocabulary), idiom(vocabulary.idiom()), words(std::move(words)), m_source(source),
      m_roles(this->words.size()), m_lifted(this->words.size())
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
    if (range.isEmpty())
        return std::nullopt;
    int at = range.begin;
    std::int64_t total = words[at].isFigure() ? valueOfFigure(words[at++].key) : none;
    for (std::int64_t done = 0, open = 0; !words[range.begin].isFigure() && at < range.end; ++at) {
        const bool joins =
            total != none && is(Cue::And, at) && at + 1 < range.end && idiom.numberWord(words[at + 1].key);
        const QStringList parts = words[at + (joins ? 1 : 0)].key.split(u'-');
        if (!std::ranges::all_of(
                parts, [this](const QString &part) { return idiom.numberWord(part).has_value(); }) ||
            done + open > limits::number)
            break;
        at += joins ? 1 : 0;
        for (const QString &part : parts) {
            const int value = idiom.numberWord(part).value_or(0);
            if (value >= 1000)
                done += std::max<std::int64_t>(std::exchange(open, 0), 1) * value;
            else
                open = value == 100 && open < 10 ? std::max<std::int64_t>(open, 1) * value : open + value;
        }
        total = done + open;
    }
    if (total == none || total > limits::number)
        return std::nullopt;
    // "thirty (30)" and "30 (thirty)"
    if (Range again{at + 1, range.end};
        isMark(at, u'(') && takeNumber(again) == total && isMark(again.begin, u')'))
        at = again.begin + 1;
    range.begin = at;
    return static_cast<int>(total);
}

std::optional<Duration> Passage::takeTerm(Range &range) const
{
    Range rest = range;
    const std::optional<int> number = takeNumber(rest);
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
            (unit == 0 && *number == 1 && !words[range.begin].isFigure()))
            continue;
        ++rest.begin;
        skipQualifier();
        if (working && static_cast<Unit>(unit) != Unit::Day)
            return std::nullopt;
        const Span span = spanOf({range.begin, rest.begin});
        range = rest;
        return Duration{*number, working ? Unit::WorkingDay : static_cast<Unit>(unit), span};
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

Citations Passage::takeCitations(Range &range)
{
    Range rest = range;
    if (take(Cue::TheForegoing, range, Role::Reference))
        return {{.kind = Citation::Kind::Foregoing, .span = spanOf({rest.begin, range.begin})}};
    Citations found;
    for (Citation::Kind kind = Citation::Kind::Own; !rest.isEmpty();) {
        const int word = rest.begin + (is(Cue::Determiner, rest.begin) ? 1 : 0);
        if (is(Cue::Article, word) || is(Cue::Chapter, word) || is(Cue::Paragraph, word)) {
            kind = is(Cue::Article, word)   ? Citation::Kind::Article
                   : is(Cue::Chapter, word) ? Citation::Kind::Chapter
                                            : Citation::Kind::Paragraph;
            rest.begin = word + (isMark(word + 1, u'.') ? 2 : 1);
        }
        const bool bracketed = kind == Citation::Kind::Paragraph && isMark(rest.begin, u'(');
        const int at = rest.begin + (bracketed ? 1 : 0);
        static const QRegularExpression letters(QStringLiteral("^([IVXLC]+|[A-Z])$"));
        if (kind == Citation::Kind::Own || at >= rest.end ||
            !(words[at].isFigure() || bracketed || words[at].text.contains(letters) || isMark(at + 1, u')')))
            break;
        Citation citation{kind, QString(words[at].text).remove(u'º'), 0, words[at].span};
        rest.begin = at + 1;
        rest.begin += !rest.isEmpty() && (isMark(rest.begin, u'°') ||
                                          (kind == Citation::Kind::Paragraph && isMark(rest.begin, u')')))
                          ? 1
                          : 0;
        if (!rest.isEmpty() && QStringList{"bis", "ter", "quater"}.contains(words[rest.begin].key))
            citation.number += u' ' + words[rest.begin++].key;
        if (rest.size() > 3 && isMark(rest.begin, u'(') && is(Cue::Sentence, rest.begin + 1) &&
            isMark(rest.begin + 3, u')')) {
            citation.sentence = words[rest.begin + 2].key.toInt();
            rest.begin += 4;
        }
        // What is said of a paragraph of another article is taken for all of it.
        while (rest.size() > 2 && isMark(rest.begin, u'(') && isMark(rest.begin + 2, u')'))
            rest.begin += 3;
        found.push_back(citation);
        mark({range.begin, rest.begin}, Role::Reference);
        range.begin = rest.begin;
        if (rest.isEmpty() || !(isMark(rest.begin, u',') || is(Cue::And, rest.begin)))
            break;
        ++rest.begin;
    }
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

void Passage::leaveOut(Range range)
{
    range = trimmed(range);
    if (range.isEmpty())
        return;
    if (!isLegal())
        fail(range, Tr::tr("%1 was not understood here.").arg(quote(range)));
    // "by 25 May 2018"
    const auto isYear = [](const Word &word) {
        return word.key.size() == 4 && word.key.toInt() > 1900 && word.key.toInt() < 2200;
    };
    const bool matters = !findTerm(range).isEmpty() ||
                         std::any_of(words.begin() + range.begin, words.begin() + range.end, isYear) ||
                         std::ranges::any_of(std::array{Cue::Negation, Cue::Unless, Cue::Must, Cue::Hedge},
                                             [&](Cue cue) { return find(cue, range) != none; });
    if (matters)
        fail(range, Tr::tr("%1 was not understood, and is too weighty to leave out.").arg(quote(range)));
    lift(range, Role::LeftOut);
}

Words Passage::phrase(Range range, Role role)
{
    constexpr int longest = 32;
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
    if (count(kept) > longest && isLegal())
        fail(range, Tr::tr("This is too long to be one act or one circumstance."));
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
    bool joins = false;
    for (int at = 0; at < count(words); ++at) {
        const Role role = m_roles[at].value_or(Role::LeftOut);
        if (words[at].isMark() && role == Role::LeftOut) {
            joins = joins && pieces.back().role == role;
            continue;
        }
        // The words of a list's item follow those of its opening, though other items stand between them.
        if (joins && pieces.back().role == role && words[at].span.begin - words[at - 1].span.end < 3)
            pieces.back().span.end = words[at].span.end;
        else
            pieces.push_back({words[at].span, role});
        joins = true;
    }
    return pieces;
}

} // namespace fl
