// An act is worded as an order, "pay the rent", whatever its voice. A condition is only ever quoted, since
// its grammar is not known.

#include "model/reading/writing/phrasing.h"

#include "model/prose/phrases.h"
#include "model/reading/cutting/cutter.h"

namespace fl::reading {

namespace {

/// Words are the same if they stand at the same place, as those of a lead-in do for all its items.
QString placeOf(const Tokens &tokens, Range range)
{
    return QStringLiteral("%1 %2")
        .arg(tokens.words[range.begin].span.begin)
        .arg(tokens.words[range.end - 1].span.end);
}

/// As it would stand inside a sentence.
QString lowered(const Tokens &tokens, Range range)
{
    QString text = tokens.text(range);
    if (!text.isEmpty() && !tokens.tag(range.begin).isName && !(text.size() > 1 && text[1].isUpper()) &&
        (range.begin > 0 || tokens.tag(0).isDeterminer || !tokens.lexeme(0).isPerson))
        text[0] = text[0].toLower();
    return text;
}

/// The same with "any" for a "no", which has gone into the force of the norm.
QString running(const Tokens &tokens, Range range)
{
    if (range.size() < 2 || !tokens.match("denying subjects", range))
        return lowered(tokens, range);
    const Range rest{range.begin + 1, range.end};
    return tokens.tag(rest.begin).isDeterminer || tokens.tag(rest.begin).isPreposition
               ? lowered(tokens, rest)
               : QString::fromUtf8(idiomOf(tokens.language).frames().any) + u' ' + tokens.text(rest);
}

QString objectOf(const Profile &profile)
{
    const Tokens &tokens = *profile.tokens;
    const Norm &norm = *profile.norm;
    std::vector<Range> left{norm.object};
    const auto cut = [&left](Range out) {
        const Range last = left.back();
        if (!out.isEmpty() && last.begin <= out.begin && out.end <= last.end) {
            left.back().end = out.begin;
            left.push_back({out.end, last.end});
        }
    };
    if (profile.amount != nullptr)
        cut({profile.amount->range.begin - int(tokens.tag(profile.amount->range.begin - 1).isPreposition &&
                                               profile.amount->range.begin > norm.object.begin),
             profile.amount->range.end});
    if (norm.isPassive)
        cut({norm.party.begin - 1, norm.party.end});
    QStringList parts;
    for (const Range range : left)
        parts += range.begin == norm.object.begin && tokens.language == Language::English
                     ? running(tokens, tokens.trimmed(range))
                     : tokens.text(tokens.trimmed(range));
    if (const int notice = noticeIn(tokens, norm); notice != none)
        parts += tokens.words[notice].text;
    return parts.join(u' ').simplified();
}

QString inQuotes(const Tokens &tokens, const QString &text)
{
    return filled(idiomOf(tokens.language).frames().quoted, text);
}

/// It is of this verb alone, which may be in a right and in the ban that "only" adds.
QString ownKey(const Profile &profile, const char *what)
{
    return QStringLiteral("%1 %2 %3 %4")
        .arg(QLatin1String(what))
        .arg(profile.sentence)
        .arg(profile.norm->head)
        .arg(profile.norm->modal.begin);
}

/// In the infinitive, and what follows it. "Payable" gives "pay".
std::pair<QString, QString> verbAndRestOf(const Profile &profile)
{
    const Tokens &tokens = *profile.tokens;
    const Norm &norm = *profile.norm;
    const int begin = norm.copula == none ? norm.head : norm.copula;
    const WordList::Match due = tokens.match("due words", norm.head);
    const QString ofAdjective = due ? due.value
                                : norm.copula != none && norm.forceOfAct
                                    ? potentialOf(tokens.lexeme(norm.head).lemma, tokens.language).verb
                                    : QString();
    if (!ofAdjective.isEmpty())
        return {ofAdjective, objectOf(profile)};
    return {tokens.lexeme(begin).verb.isEmpty() ? tokens.key(begin) : tokens.lexeme(begin).verb,
            (begin == norm.head ? QString() : tokens.words[norm.head].text + u' ') + objectOf(profile)};
}

/// "“the fees are refundable”": what the norm affirms or denies, in the present tense.
QString statementOf(const Profile &profile)
{
    const Tokens &tokens = *profile.tokens;
    const Norm &norm = *profile.norm;
    const Idiom &idiom = idiomOf(tokens.language);
    const bool isEnglish = tokens.language == Language::English;
    auto [verb, rest] = verbAndRestOf(profile);
    if (norm.isPassive && norm.head != none &&
        (norm.copula != none || tokens.lexeme(norm.head).is(Lexeme::Participle)))
        std::tie(verb, rest) =
            std::pair(QLatin1String(isEnglish ? "be" : "ser"),
                      QString(tokens.words[norm.head].text + u' ' + tokens.text(norm.object)));
    int noun = norm.subject.begin;
    while (isEnglish && noun + 1 < norm.subject.end && !tokens.tag(noun + 1).isPreposition)
        ++noun;
    const bool isPlural = !norm.subject.isEmpty() && idiom.isPlural(tokens.words[noun].text);
    const QString said =
        verb.isEmpty() ? rest : idiom.inflect({.verb = verb, .rest = rest, .plural = isPlural}, {});
    return inQuotes(tokens, QString(running(tokens, norm.subject) + u' ' + said).simplified());
}

Declared actionOf(const Profile &profile)
{
    const Tokens &tokens = *profile.tokens;
    const Norm &norm = *profile.norm;
    Declared act{.key = ownKey(profile, "act"),
                 .hasAmount =
                     profile.amount != nullptr && profile.amount->quantity.kind == Quantity::Kind::Money};
    // "No fine may exceed £3"
    if (act.hasAmount && !profile.doer.isSomebody() && !norm.subject.isEmpty() &&
        tokens.hasLemma("verbs of amounts",
                        tokens.lexeme(norm.copula == none ? norm.head : norm.copula).verb)) {
        act.phrase = QString::fromUtf8(idiomOf(tokens.language).frames().pay).section(u' ', 0, 0) + u' ' +
                     running(tokens, norm.subject);
        return act;
    }
    const bool hasOwnParty = norm.head != none || norm.party != norm.subject ||
                             !(norm.object.isEmpty() || tokens.tag(norm.object.begin).isPreposition);
    const bool isOfAKind = norm.party.size() > 1 && tokens.match("indefinites", norm.party);
    const bool isDenied = norm.party.size() > 1 && tokens.match("denying subjects", norm.party);
    if (hasOwnParty && !(norm.party.size() == 1 && tokens.tag(norm.party.begin).isPronoun) &&
        (isDenied || !tokens.match("denying subjects", norm.party)))
        act.party =
            isDenied || isOfAKind
                ? idiomOf(tokens.language)
                      .determined(tokens.text({norm.party.begin + 1, norm.party.end}), Determiner::The)
                : lowered(tokens, norm.party);
    const auto [verb, rest] = verbAndRestOf(profile);
    act.phrase =
        QStringList{verb, norm.isPassive || !hasOwnParty ? running(tokens, norm.subject) : QString(), rest}
            .join(u' ')
            .simplified();
    return act;
}

/// Enough of the act to know it by, for the phrase of something that goes with it.
QString shortActOf(const Profile &profile)
{
    constexpr int longest = 8;
    if (!profile.isOfAct())
        return statementOf(profile);
    const QString phrase = actionOf(profile).phrase;
    return inQuotes(*profile.tokens,
                    phrase.count(u' ') < longest ? phrase : phrase.section(u' ', 0, longest - 2) + u'…');
}

} // namespace

Declared actOrStateOf(const Profile &profile)
{
    return profile.isOfAct() ? actionOf(profile)
                             : Declared{Declared::Sort::Fact, ownKey(profile, "state"), statementOf(profile)};
}

Declared circumstanceOf(const Profile &profile, Range words)
{
    const Tokens &tokens = *profile.tokens;
    return {Declared::Sort::Fact, placeOf(tokens, words), inQuotes(tokens, lowered(tokens, words))};
}

Declared eventOf(const Profile &profile, const Figure &figure)
{
    const Tokens &tokens = *profile.tokens;
    const Frames &frames = idiomOf(tokens.language).frames();
    return {Declared::Sort::Action, ownKey(profile, "event") + QString::number(figure.at),
            !figure.event.isEmpty()
                ? inQuotes(tokens, tokens.text(figure.event))
                : filled(figure.kind == Figure::Kind::Lead ? frames.noticeFor : frames.startOfTime,
                         shortActOf(profile))};
}

Declared lastingOf(const Profile &profile)
{
    return {Declared::Sort::Fact, ownKey(profile, "lasting"), statementOf(profile)};
}

Declared occasionOf(const Profile &profile)
{
    return {Declared::Sort::Action, ownKey(profile, "occasion"),
            filled(idiomOf(profile.tokens->language).frames().occasionFor, shortActOf(profile))};
}

Declared standingOf(const Profile &profile)
{
    return {Declared::Sort::Fact, ownKey(profile, "standing"),
            filled(idiomOf(profile.tokens->language).frames().dutyStands, shortActOf(profile))};
}

Declared measureOf(const Profile &profile)
{
    return {Declared::Sort::Measure, ownKey(profile, "measure"),
            filled(idiomOf(profile.tokens->language).frames().figureIn, statementOf(profile))};
}

Declared measureOf(const Profile &profile, const Limit &limit, Unit unit)
{
    const Tokens &tokens = *profile.tokens;
    const Frames &frames = idiomOf(tokens.language).frames();
    const QString words = inQuotes(tokens, tokens.text(limit.words));
    return {Declared::Sort::Measure,
            ownKey(profile, "limit") + QStringLiteral(" %1 %2").arg(limit.at).arg(static_cast<int>(unit)),
            limit.quantity.kind == Quantity::Kind::Term
                ? filled(frames.numberIn, QString::fromUtf8(frames.units[static_cast<int>(unit)][1]), words)
                : filled(frames.figureIn, words)};
}

} // namespace fl::reading
