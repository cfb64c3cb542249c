// The verb is the first word that can be one, unless the word before it, such as "the", calls for a noun.

#include "model/prose/predicates.h"

#include "model/language/numerals.h"
#include "model/prose/phrases.h"

namespace fl {

namespace {

bool is(const Idiom &idiom, Cue cue, const Word &word)
{
    return idiom.cues().has(cue, word);
}

bool callsForNoun(const Idiom &idiom, const Word &word)
{
    return is(idiom, Cue::Determiner, word) || is(idiom, Cue::Preposition, word) ||
           is(idiom, Cue::And, word) || is(idiom, Cue::Or, word) || word.key == u"'s" || word.key == u"'";
}

/// English has nouns that are spelt like any form of a verb.
bool fitsAsVerb(const Idiom &idiom, const Words &words, Range range, const FoundVerb &verb, bool ofEvent)
{
    if (idiom.dropsSubjects())
        return verb.at > range.begin || verb.group.length < range.size();
    const Word &before = words[verb.at - 1];
    const bool last = verb.at + 1 == range.end;
    const bool beforeObject = !last && is(idiom, Cue::Determiner, words[verb.at + 1]);
    const bool afterPreposition =
        std::any_of(words.begin() + range.begin, words.begin() + verb.at,
                    [&](const Word &word) { return is(idiom, Cue::Preposition, word); });
    if (verb.group.past && !verb.group.plural)
        return beforeObject || !afterPreposition || idiom.cues().has(Cue::EventVerb, verb.group.verb);
    if (verb.group.plural && !idiom.isPlural(before.key))
        return false;
    return idiom.cues().has(Cue::EventVerb, verb.group.verb) ||
           idiom.cues().has(Cue::StandingVerb, verb.group.verb) ||
           (!last && idiom.cues().has(Cue::StateVerb, verb.group.verb)) ||
           (last ? ofEvent && !afterPreposition : beforeObject || !afterPreposition);
}

bool isOneOf(const Idiom &idiom, const Words &words, Range range, Cue cue)
{
    return std::any_of(words.begin() + range.begin, words.begin() + range.end,
                       [&](const Word &word) { return is(idiom, cue, word); });
}

Predicate personal(const Idiom &idiom, const Words &words, const QString &verb, int length)
{
    return {Predicate::Kind::Personal, {}, verb, textOf(idiom, words, {length, count(words)})};
}

} // namespace

QString textOf(const Idiom &idiom, const Words &words, Range range)
{
    return idiom.polished(joinWords(words, range));
}

std::optional<FoundVerb> findVerb(const Idiom &idiom, const Words &words, Range range, bool ofEvent)
{
    std::optional<FoundVerb> likely;
    int quoted = 0;
    for (int at = range.begin; at < range.end; ++at) {
        const Word &word = words[at];
        quoted += int(word.key == u"“" || word.key == u"«") - int(word.key == u"”" || word.key == u"»");
        if (at > range.begin && quoted == 0 && is(idiom, Cue::Relative, word))
            break;
        if (quoted > 0 || (at == range.begin ? !idiom.dropsSubjects() : callsForNoun(idiom, words[at - 1])))
            continue;
        const bool beforeObject = at > range.begin + 1 && at + 1 < range.end &&
                                  is(idiom, Cue::Determiner, words[at + 1]) &&
                                  !isOneOf(idiom, words, {range.begin, at}, Cue::Preposition);
        const std::optional<VerbGroup> group = idiom.verbGroup(words, {at, range.end}, beforeObject);
        if (group && group->certain)
            return likely && (idiom.dropsSubjects() || is(idiom, Cue::Determiner, words[likely->at + 1]))
                       ? likely
                       : FoundVerb{at, *group};
        if (group && !likely && fitsAsVerb(idiom, words, range, {at, *group}, ofEvent))
            likely = {at, *group};
    }
    return likely;
}

Predicate clauseAt(const Idiom &idiom, const Words &words, Range range, const FoundVerb &verb)
{
    const bool byTense = verb.group.past && !idiom.dropsSubjects() && !verb.group.certain;
    return {Predicate::Kind::Clause, textOf(idiom, words, {range.begin, verb.at}), verb.group.verb,
            textOf(idiom, words, {verb.at + verb.group.length, range.end}),
            byTense ? nounAt(idiom, words, {range.begin, verb.at}).plural : verb.group.plural};
}

Predicate nounAt(const Idiom &idiom, const Words &words, Range range)
{
    Range core{range.begin, range.begin};
    while (core.end < range.end && (core.end == range.begin || !is(idiom, Cue::Preposition, words[core.end])))
        ++core.end;
    if (core.size() > 1 && is(idiom, Cue::Determiner, words[core.begin]))
        ++core.begin;
    return {.kind = Predicate::Kind::Noun,
            .subject = textOf(idiom, words, range),
            .plural = !core.isEmpty() && idiom.isPlural(words[idiom.headOf(core)].key)};
}

Predicate predicateOfPhrase(const Idiom &idiom, const QString &phrase, bool ofAction)
{
    const Words words = idiom.words(phrase);
    const Range all{0, count(words)};
    if (words.empty())
        return {Predicate::Kind::Noun};
    if (isQuotation(phrase))
        return predicateOf({.subject = phrase},
                           QString::fromUtf8(ofAction ? idiom.frames().occur : idiom.frames().hold));
    const std::optional<FoundVerb> verb = findVerb(idiom, words, all, ofAction);
    const std::optional<VerbUse> first =
        idiom.asVerb(words[0], VerbUse::Infinitive | (words[0].verb.forms != 0 ? VerbUse::Gerund : 0));
    const bool hasSubject = verb && verb->group.certain && verb->at <= 2 && !idiom.dropsSubjects() &&
                            !is(idiom, Cue::Determiner, words[1]) && !is(idiom, Cue::If, words[1]);
    if (first && !hasSubject &&
        (ofAction || idiom.dropsSubjects() || idiom.cues().has(Cue::StateVerb, first->lemma)))
        return personal(idiom, words, first->lemma, 1);
    if (const std::optional<VerbGroup> opening = idiom.verbGroup(words, all, false);
        opening && opening->certain && !idiom.dropsSubjects())
        return personal(idiom, words, opening->verb, opening->length);
    // Its own "not" is part of what it says, so a phrase that has one is only ever quoted.
    if (verb && verb->group.negated)
        return predicateOf({.subject = filled(idiom.frames().quoted, phrase)},
                           QString::fromUtf8(ofAction ? idiom.frames().occur : idiom.frames().hold));
    return verb ? clauseAt(idiom, words, all, *verb) : nounAt(idiom, words, all);
}

std::optional<Predicate> predicateOfName(const Idiom &idiom, const QString &name)
{
    const Words words = idiom.words(speltOut(name));
    if (words.empty())
        return std::nullopt;
    const VerbUse &first = words.front().verb;
    const VerbUse &last = words.back().verb;
    const bool opensWithVerb = idiom.dropsSubjects() ? idiom.asVerb(words[0], VerbUse::Infinitive).has_value()
                                                     : first.is(VerbUse::Infinitive | VerbUse::Gerund) ||
                                                           (first.is(VerbUse::Singular) && last.forms == 0);
    const bool endsInEvent =
        words.size() > 1 && idiom.cues().has(Cue::EventVerb, last.lemma) &&
        !(opensWithVerb && last.is(VerbUse::Infinitive) && !idiom.isPlural(words[0].key));
    const bool endsInParticiple = words.size() > 1 && !opensWithVerb && !idiom.dropsSubjects() &&
                                  last.is(VerbUse::Participle) && !last.is(VerbUse::Infinitive);
    if (endsInEvent || endsInParticiple) {
        Predicate subject = nounAt(idiom, words, {0, count(words) - 1});
        if (!words[0].isFigure() && !numberWord(words[0].key, idiom.language()) &&
            !is(idiom, Cue::Determiner, words[0]))
            subject.subject = idiom.determined(subject.subject, Determiner::The);
        return predicateOf(subject, endsInEvent ? last.lemma : filled(idiom.frames().be, words.back().text));
    }
    if (!opensWithVerb)
        return std::nullopt;
    return personal(idiom, words, idiom.dropsSubjects() ? words[0].text.toLower() : first.lemma, 1);
}

Predicate predicateOf(const Predicate &subject, const QString &verbAndRest)
{
    return {Predicate::Kind::Clause, subject.subject, verbAndRest.section(u' ', 0, 0),
            verbAndRest.section(u' ', 1), subject.plural};
}

QString phraseOf(const Idiom &idiom, const Predicate &predicate)
{
    if (predicate.kind == Predicate::Kind::Noun)
        return predicate.subject;
    const Tense tense = predicate.kind == Predicate::Kind::Personal ? Tense::Base : Tense::Present;
    return QString(predicate.subject + u' ' + idiom.inflect(predicate, {tense})).trimmed();
}

} // namespace fl
