// Only the subject and the verb of a clause are analysed. The rest is kept as it is written.

#include "model/reading/sentences/circumstances.h"

#include "model/prose/predicates.h"
#include "model/reading/sentences/deeds.h"
#include "model/reading/sentences/parties.h"
#include "model/tr.h"

namespace fl {

namespace {

using Role = Piece::Role;
using Time = Circumstance::Time;

QString textOfAll(const Idiom &idiom, const Words &words)
{
    return textOf(idiom, words, {0, count(words)});
}

/// The first word of a sentence has a capital that the phrase should not keep.
Words uncapitalized(const Idiom &idiom, Words words)
{
    if (!words.empty() &&
        (idiom.cues().has(Cue::Determiner, words[0]) || idiom.cues().has(Cue::Filler, words[0])))
        words[0].text = words[0].text.toLower();
    return words;
}

bool saysOnly(const Predicate &predicate, const char *frame)
{
    return folded(QString(predicate.verb + u' ' + predicate.rest).trimmed()) ==
           folded(QString::fromUtf8(frame));
}

} // namespace

void CircumstanceParser::liftLookingBack(Range range, Circumstance &circumstance)
{
    Passage &in = m_passage;
    for (int at = range.begin; at < range.end; ++at) {
        Range rest{at, range.end};
        if (in.isAll(Cue::AtThatMoment, rest)) {
            in.lift(rest, Role::Term);
            circumstance.time = Time::ThatMoment;
            return;
        }
        const bool lately = in.match(Cue::InTheLast, rest) > 0;
        const bool ofNotice = in.is(Cue::Of, at) && in.is(Cue::Consent, at - 1);
        rest.begin += ofNotice ? 1 : 0;
        rest.begin += in.match(lately ? Cue::InTheLast : Cue::AtLeast, rest);
        const std::optional<Duration> term = in.takeTerm(rest);
        if (!term)
            continue;
        const bool possessive =
            !rest.isEmpty() && (in.words[rest.begin].key == "'" || in.words[rest.begin].key == "'s");
        if (!possessive && !in.isAll(Cue::Earlier, rest) && !(rest.isEmpty() && (lately || ofNotice)))
            return;
        in.lift({at, possessive ? rest.begin + 1 : range.end}, Role::Term);
        circumstance.time = lately ? Time::Lately : Time::Ago;
        circumstance.term = *term;
        return;
    }
}

/// "the tenancy is in effect" and "the alarm occurs" are about their nouns.
void CircumstanceParser::classify(Circumstance &circumstance) const
{
    Predicate &predicate = circumstance.deed.predicate;
    const Idiom &idiom = m_passage.idiom;
    const Words rest = m_passage.vocabulary.words(predicate.rest);
    const bool passive = idiom.cues().has(Cue::Filler, predicate.verb) && !rest.empty() &&
                         idiom.asVerb(rest[0], VerbUse::Participle) &&
                         !(idiom.dropsSubjects() && predicate.verb != "ser");
    if (idiom.cues().has(Cue::StateVerb, predicate.verb) && !passive &&
        !(idiom.cues().has(Cue::LightVerb, predicate.verb) && !rest.empty()))
        circumstance.kind = Circumstance::Kind::State;
    if (saysOnly(predicate, idiom.frames().hold))
        circumstance.kind = Circumstance::Kind::State;
    const bool inEffect = idiom.cues().has(Cue::Filler, predicate.verb) && !rest.empty() &&
                          idiom.cues().match(Cue::InEffect, rest, {0, count(rest)}) == count(rest);
    if (predicate.kind == Predicate::Kind::Clause && (inEffect || saysOnly(predicate, idiom.frames().occur)))
        predicate = {.kind = Predicate::Kind::Noun, .subject = predicate.subject, .plural = predicate.plural};
}

Circumstance CircumstanceParser::ofParty(Range range, const Party &party, const VerbGroup &verb)
{
    Circumstance circumstance{.time = verb.past ? Time::Before : Time::Present, .negated = verb.negated};
    const Range rest{range.begin + verb.length, range.end};
    liftLookingBack(rest, circumstance);
    const std::optional<Bound> amount =
        m_passage.idiom.cues().has(Cue::StateVerb, verb.verb) ? std::nullopt : liftAmount(m_passage, rest);
    m_passage.mark(range, Role::Condition);
    circumstance.deed = {
        party,
        {.verb = verb.verb, .rest = textOfAll(m_passage.idiom, m_passage.phrase(rest, Role::Condition))},
        amount,
        m_passage.spanOf(range)};
    classify(circumstance);
    return circumstance;
}

Circumstance CircumstanceParser::ofThing(Range range, int verbAt, const VerbGroup &verb)
{
    Passage &in = m_passage;
    const Range rest{verbAt + verb.length, range.end};
    const bool isBe = in.idiom.cues().has(Cue::Filler, verb.verb) && verbAt > range.begin &&
                      !in.is(Cue::Filler, range.begin);
    Range after = rest;
    std::optional<Bound> bound = isBe ? takeBound(in, after) : std::nullopt;
    // "the risk is more than “low”"
    for (const auto &[cue, comparison] : {std::pair{Cue::MoreThan, Comparison::Greater},
                                          {Cue::LessThan, Comparison::Less},
                                          {Cue::AtMost, Comparison::LessEqual},
                                          {Cue::AtLeast, Comparison::GreaterEqual},
                                          {Cue::OtherThan, Comparison::NotEqual},
                                          {Cue::Of, Comparison::Equal}}) {
        const int open = rest.begin + (comparison == Comparison::Equal ? 0 : in.match(cue, rest));
        if (!bound && isBe && open + 2 < rest.end &&
            (open > rest.begin) == (comparison != Comparison::Equal) && in.words[open].isMark() &&
            in.words[rest.end - 1].isMark()) {
            bound = {comparison, {}, textOf(in.idiom, in.words, {open + 1, rest.end - 1})};
            after.begin = after.end;
        }
    }
    if (bound && after.isEmpty()) {
        in.mark({verbAt, rest.begin}, Role::Condition);
        in.mark(rest, Role::Amount);
        Circumstance measure{noun({range.begin, verbAt}), Circumstance::Kind::Measure, Time::Present,
                             verb.negated};
        measure.deed.amount = bound;
        return measure;
    }

    Circumstance circumstance = ofParty({verbAt, range.end}, {}, verb);
    Predicate &predicate = circumstance.deed.predicate;
    const Words subject = uncapitalized(in.idiom, in.phrase({range.begin, verbAt}, Role::Condition));
    predicate = {Predicate::Kind::Clause, textOfAll(in.idiom, subject), verb.verb, predicate.rest,
                 clauseAt(in.idiom, in.words, range, {verbAt, verb}).plural};
    circumstance.deed.span = in.spanOf(range);
    classify(circumstance);
    // "the request is approved by the board"
    const int by = in.find(Cue::By, rest);
    const std::optional<VerbUse> done = isBe && by == rest.begin + 1
                                            ? in.idiom.asVerb(in.words[rest.begin], VerbUse::Participle)
                                            : std::nullopt;
    if (const std::optional<Subject> agent =
            done && !in.words[by].literal ? parseParty(in, {by + 1, range.end}, false) : std::nullopt;
        agent && done) {
        circumstance.deed.party = agent->pronoun ? m_implied : agent->party;
        predicate = {.verb = done->lemma, .rest = predicate.subject};
    }
    return circumstance;
}

std::optional<Circumstance> CircumstanceParser::clause(Range range, bool subjectUnsaid)
{
    Passage &in = m_passage;
    const int length = subjectUnsaid ? 0 : partyLength(in, range);
    int verbAt = range.begin + length;
    while (verbAt + 1 < range.end && (length > 0 || subjectUnsaid) && in.is(Cue::Adverb, verbAt))
        ++verbAt;
    const std::optional<VerbGroup> verb =
        length > 0 || subjectUnsaid ? in.idiom.verbGroup(in.words, {verbAt, range.end}, true) : std::nullopt;
    // In "the tenant association meets", the tenant is not the subject.
    const bool isCompound = verb && length > 0 && !verb->certain &&
                            (in.words[verbAt].verb.forms == 0 ||
                             (verb->plural && !verb->past && !in.idiom.isPlural(in.words[verbAt - 1].key) &&
                              !in.is(Cue::Pronoun, range.begin))) &&
                            findVerb(in.idiom, in.words, range, true).value_or(FoundVerb{verbAt}).at > verbAt;
    if (verb && !isCompound) {
        const Subject subject =
            subjectUnsaid ? Subject{.pronoun = true}
                          : parseParty(in, {range.begin, range.begin + length}, false).value_or(Subject{});
        in.mark({range.begin + length, verbAt}, Role::Keyword);
        Circumstance circumstance =
            ofParty({verbAt, range.end}, subject.pronoun ? m_implied : subject.party, *verb);
        circumstance.deed.party.some = circumstance.deed.party.some || subject.negative;
        circumstance.negated = circumstance.negated != subject.negative;
        // "it is necessary" is said of nobody.
        if (!subject.pronoun || subjectUnsaid ||
            (circumstance.kind != Circumstance::Kind::State && m_implied.kind != Party::Kind::Unsaid)) {
            m_implied = circumstance.deed.party;
            return circumstance;
        }
    }
    const std::optional<FoundVerb> found =
        subjectUnsaid ? std::nullopt : findVerb(in.idiom, in.words, range, true);
    if (!found)
        return std::nullopt;
    // Spanish puts a party after its verb, or leaves it out.
    const Range after{found->at + found->group.length, range.end};
    if (found->at == range.begin && !in.idiom.cues().has(Cue::Filler, found->group.verb) &&
        !found->group.verb.endsWith(u"se") && !in.words[after.begin - 1].literal &&
        !in.idiom.cues().has(Cue::EventVerb, found->group.verb) && m_implied.kind != Party::Kind::Unsaid)
        return ofParty(range, m_implied, found->group);
    return ofThing(range, found->at, found->group);
}

bool CircumstanceParser::isClause(Range range)
{
    const int length = partyLength(m_passage, range);
    return (length > 0 &&
            m_passage.idiom.verbGroup(m_passage.words, {range.begin + length, range.end}, true)) ||
           findVerb(m_passage.idiom, m_passage.words, range, true);
}

Proviso CircumstanceParser::joined(Range range, bool subjectUnsaid)
{
    Passage &in = m_passage;
    range = in.trimmed(range);
    Proviso condition(1);
    std::vector<Circumstance> afterCommas;
    for (int begin = range.begin, at = begin + 1; at <= range.end; ++at) {
        Range rest{at, range.end};
        const bool comma = in.isMark(at, u',') && at < range.end;
        rest.begin += comma ? 1 : 0;
        const bool isOr = in.match(Cue::Or, rest) > 0;
        const int junction = in.match(isOr ? Cue::Or : Cue::And, rest);
        rest.begin += junction;
        rest.begin += junction > 0 ? in.match(Cue::If, rest) : 0;
        const std::optional<VerbGroup> verb =
            rest.isEmpty() ? std::nullopt : in.idiom.verbGroup(in.words, rest, false);
        const bool sharesSubject =
            verb && !in.idiom.dropsSubjects() && (subjectUnsaid || partyLength(in, {begin, at}) > 0) &&
            (verb->certain || in.is(Cue::Determiner, rest.begin + 1) || in.words[rest.begin].literal);
        const int next = in.findComma(rest);
        if (at < range.end && (!(junction > 0 || comma) || !(subjectUnsaid || isClause({begin, at})) ||
                               !(sharesSubject || isClause({rest.begin, next == none ? rest.end : next}))))
            continue;
        const std::optional<Circumstance> one = clause({begin, at}, subjectUnsaid);
        if (!one)
            in.fail({begin, at}, Tr::tr("%1 has no verb that was understood. Write it as in “the tenant "
                                        "leaves” or “there is a fire”.")
                                     .arg(in.quote({begin, at})));
        afterCommas.push_back(*one);
        in.mark({at, std::min(rest.begin, range.end)}, Role::Keyword);
        // In "a, b or c", what the commas stand for is known only at the "or".
        if (junction > 0 || at == range.end) {
            for (const Circumstance &each : std::exchange(afterCommas, {})) {
                condition.back().push_back(each);
                if (isOr)
                    condition.emplace_back();
            }
        }
        begin = at = std::max(rest.begin, at);
        subjectUnsaid = sharesSubject;
    }
    if (condition.back().empty())
        in.fail(range, Tr::tr("Say what the condition is, as in “if there is a fire”."));
    return condition;
}

Proviso CircumstanceParser::condition(Range range)
{
    return joined(range, false);
}

Proviso CircumstanceParser::relativeClause(Range range)
{
    return joined(range, true);
}

Deed CircumstanceParser::noun(Range range)
{
    Passage &in = m_passage;
    range = in.trimmed(range);
    Words words = uncapitalized(in.idiom, in.phrase(range, Role::Condition));
    if (words.empty())
        in.fail(range, Tr::tr("Something is missing after this."));
    // "each rent demand"
    if (words.size() > 1 && !words[0].literal &&
        QStringList{"each", "every", "any", "such", "that", "said"}.contains(words[0].key))
        words[0].text = QStringLiteral("the");
    return {{}, nounAt(in.idiom, words, {0, count(words)}), {}, in.spanOf(range)};
}

/// "signing the lease", "having paid", and in Spanish "recibida la liquidación".
std::optional<Circumstance> CircumstanceParser::unconjugated(Range range)
{
    Passage &in = m_passage;
    const Idiom &idiom = in.idiom;
    const std::optional<VerbUse> first = idiom.asVerb(in.words[range.begin], VerbUse::Gerund);
    if (first && !(range.size() > 1 && in.is(Cue::Of, range.begin + 1) && !idiom.dropsSubjects())) {
        const QString helper = idiom.dropsSubjects() ? QStringLiteral("haber") : QStringLiteral("have");
        const std::optional<VerbUse> done = first->lemma.startsWith(helper) && range.size() > 1
                                                ? idiom.asVerb(in.words[range.begin + 1], VerbUse::Participle)
                                                : std::nullopt;
        return ofParty(range, m_implied,
                       {.length = done ? 2 : 1,
                        .verb = done ? done->lemma + first->lemma.mid(helper.size()) : first->lemma,
                        .past = done.has_value()});
    }
    const std::optional<VerbUse> done =
        idiom.dropsSubjects() && range.size() > 1 && in.is(Cue::Determiner, range.begin + 1)
            ? idiom.asVerb(in.words[range.begin], VerbUse::Participle)
            : std::nullopt;
    if (!done)
        return std::nullopt;
    in.mark(range, Role::Condition);
    Deed deed = noun({range.begin + 1, range.end});
    deed.predicate = {
        Predicate::Kind::Clause, {}, done->lemma + "se", deed.predicate.subject, deed.predicate.plural};
    return Circumstance{deed};
}

Proviso CircumstanceParser::event(Range range)
{
    Passage &in = m_passage;
    range = in.trimmed(range);
    if (range.isEmpty())
        in.fail(range, Tr::tr("Something is missing after this."));
    if (std::optional<Circumstance> verbal = unconjugated(range))
        return {{*verbal}};
    const Deed asNoun{{}, nounAt(in.idiom, in.words, range)};
    const std::vector<int> known = in.vocabulary.find(asNoun);
    if ((known.empty() || in.vocabulary.entries[known[0]].predicate.kind != Predicate::Kind::Noun) &&
        isClause(range))
        return condition(range);
    return {{{noun(range)}}};
}

Circumstance CircumstanceParser::period(Range range)
{
    return {noun(range), Circumstance::Kind::State};
}

Circumstance CircumstanceParser::presence(Range range)
{
    Circumstance circumstance = period(range);
    Predicate &predicate = circumstance.deed.predicate;
    const Passage &in = m_passage;
    const bool needsArticle = range.size() == 1 && !predicate.plural && !in.is(Cue::MassNoun, range.begin);
    const QString thing =
        needsArticle ? in.idiom.determined(predicate.subject, Determiner::A) : predicate.subject;
    const QString clause = filled(in.idiom.frames().thereIs, thing);
    const bool plural = predicate.plural && !in.idiom.dropsSubjects();
    predicate = predicateOfPhrase(in.idiom, clause, false);
    predicate.plural = plural;
    return circumstance;
}

Circumstance CircumstanceParser::prerequisite(Range range)
{
    Passage &in = m_passage;
    range = in.trimmed(range);
    if (range.isEmpty())
        in.fail(range, Tr::tr("Something is missing after this."));
    if (std::optional<Circumstance> verbal = unconjugated(range))
        return *verbal;
    Circumstance circumstance;
    liftLookingBack(range, circumstance);
    const int consent = in.find(Cue::Consent, range);
    const bool isNotice = circumstance.time == Time::Ago;
    Party giver = isNotice ? m_implied : Party{Party::Kind::Anyone, {}, true};
    // "the landlord's approval", "the approval of the landlord"
    for (int at = range.begin + 1; consent != none && at + 1 < range.end; ++at) {
        const bool owns = at < consent && in.words[at].key == "'s";
        const bool from = at > consent && (in.is(Cue::Of, at) || in.words[at].key == "from");
        if (const std::optional<Subject> owner =
                owns || from ? parseParty(in, owns ? Range{range.begin, at} : Range{at + 1, range.end}, true)
                             : std::nullopt) {
            giver = owner->party;
            in.lift(owns ? Range{range.begin, at + 1} : Range{at, range.end}, Role::Party);
            break;
        }
    }
    if (consent != none && in.is(Cue::Determiner, range.begin))
        in.lift({range.begin, range.begin + 1}, Role::Condition);
    const QString thing = textOfAll(in.idiom, in.phrase(range, Role::Condition));
    const QString verb = QString::fromUtf8(consent != none ? in.idiom.frames().give : in.idiom.frames().have)
                             .section(u' ', 0, 0);
    circumstance.deed = {
        consent != none ? giver : m_implied, {.verb = verb, .rest = thing}, {}, in.spanOf(range)};
    circumstance.kind = consent != none ? Circumstance::Kind::Event : Circumstance::Kind::State;
    return circumstance;
}

} // namespace fl
