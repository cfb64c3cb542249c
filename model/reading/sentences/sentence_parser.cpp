// Tries each sentence as a question, a statement about articles and a declaration, and otherwise parses it as
// a norm.

#include "model/reading/sentences/sentence_parser.h"

#include "model/reading/sentences/adjuncts.h"
#include "model/reading/sentences/circumstances.h"
#include "model/reading/sentences/link_sentences.h"
#include "model/reading/sentences/norms.h"
#include "model/reading/sentences/parties.h"
#include "model/reading/sentences/repetitions.h"
#include "model/reading/sentences/states_of_affairs.h"
#include "model/tr.h"

namespace fl {

namespace {

using Role = Piece::Role;

/// Reading a sentence takes time in the square of its length.
constexpr int longestSentence = 300;

bool parseRelation(Passage &in, Range range, Meaning &meaning)
{
    Norm adjuncts{.kind = Norm::Kind::Permission};
    Relation relation;
    // "Where there is a fire, article 3 does not apply"
    const int comma =
        AdjunctParser(in, adjuncts, {}).opens(range, true) && in.find(Cue::DoesNotApply, range) != none
            ? in.findComma(range)
            : none;
    const Range front{range.begin, comma == none ? range.begin : comma};
    range.begin = comma == none ? range.begin : comma + 1;
    const Span opening = in.spanOf({range.begin, std::min(range.begin + 1, range.end)});
    relation.subjects = in.take(Cue::This, range, Role::Reference)
                            ? CitedList{{.kind = CitedRules::Kind::Own, .span = opening}}
                            : in.takeCitations(range);
    const bool excepts = in.match(Cue::IsExceptionTo, range) > 0;
    if (relation.subjects.empty())
        return false;
    if (in.take(excepts ? Cue::IsExceptionTo : Cue::Prevails, range, Role::Modal)) {
        relation.objects = in.takeCitations(range);
        if (relation.objects.empty())
            in.fail(range, Tr::tr("Name an article here, as in “article 3”."));
        in.expectEnd(range);
    } else if (in.take(Cue::IsSubjectTo, range, Role::Modal)) {
        relation.objects = std::exchange(relation.subjects, in.takeCitations(range));
        if (relation.subjects.empty())
            in.fail(range, Tr::tr("Name an article here, as in “article 3”."));
        in.expectEnd(range);
    } else if (in.take(Cue::DoesNotApply, range, Role::Modal)) {
        AdjunctParser parser(in, adjuncts, {Party::Kind::Anyone});
        parser.parse(front, true);
        if (!range.isEmpty() && !parser.opens(in.trimmed(range), true))
            in.fail(range, Tr::tr("Say when it does not apply, as in “if there is a fire”."));
        parser.parse(range, true);
        parser.finish();
        if (adjuncts.when.size() != 1 || !adjuncts.unless.empty())
            in.fail(range, Tr::tr("Say when it does not apply, as in “if there is a fire”."));
        relation.condition = adjuncts.when[0];
    } else {
        return false;
    }
    if (excepts && !meaning.norms.empty() &&
        (meaning.norms.back().kind == Norm::Kind::Permission ||
         meaning.norms.back().kind == Norm::Kind::Release))
        meaning.norms.back().exceptionTo = relation.objects;
    else
        meaning.relations.push_back(relation);
    return true;
}

std::vector<Deed> eventsOf(Passage &in, Range range)
{
    std::vector<Deed> events;
    for (const std::vector<Circumstance> &group : CircumstanceParser(in, {}).event(range)) {
        if (group.size() > 1 || group[0].negated || group[0].kind != Circumstance::Kind::Event)
            in.fail(range,
                    Tr::tr("A period begins and ends with an event, as in “from the signing of the lease”."));
        events.push_back(group[0].deed);
    }
    return events;
}

bool parseLength(Passage &in, Range range, Period &period)
{
    if (in.take(Cue::Recurs, range)) {
        period.recurs = true;
        return true;
    }
    if (!in.take(Cue::Lasts, range))
        return false;
    const Range whole = range;
    const bool least = in.take(Cue::AtLeast, range);
    const bool most = !least && in.take(Cue::AtMost, range);
    const std::optional<Duration> term = in.takeTerm(range);
    if (!term || !range.isEmpty())
        return false;
    in.mark(whole, Role::Term);
    period.atLeast = most ? period.atLeast : term;
    period.atMost = least ? period.atMost : term;
    return true;
}

bool parsePeriod(Passage &in, Range range, Meaning &meaning)
{
    if (!meaning.periods.empty() && parseLength(in, range, meaning.periods.back()))
        return true;
    const int runs = in.find(Cue::RunsFrom, range);
    if (runs <= range.begin || hasModal(in, {range.begin, runs}))
        return false;
    Range rest{runs, range.end};
    in.take(Cue::RunsFrom, rest, Role::Modal);
    int until = in.find(Cue::RunsUntil, {rest.begin + 1, rest.end});
    // "to" is a weaker sign than "until".
    for (int at = until; at != none; at = in.find(Cue::RunsUntil, {at + 1, rest.end}))
        until = in.is(Cue::To, until) ? at : until;
    if (until == none)
        in.fail(rest, Tr::tr("Say when it ends, as in “until the return of the keys”."));
    Period period{CircumstanceParser(in, {}).period({range.begin, runs}).deed,
                  eventsOf(in, {rest.begin, until})};
    rest.begin = until;
    in.take(Cue::RunsUntil, rest, Role::Modal);
    period.until = eventsOf(in, rest);
    meaning.periods.push_back(std::move(period));
    return true;
}

bool parseParties(Passage &in, Range range, Meaning &meaning)
{
    if (!in.take(Cue::PartiesAre, range, Role::Modal))
        return false;
    for (int begin = range.begin, at = begin; at <= range.end; ++at) {
        if (at < range.end && !in.isMark(at, u',') && !in.is(Cue::And, at))
            continue;
        const std::optional<Subject> subject = parseParty(in, {begin, at}, true);
        if (subject && subject->party.kind == Party::Kind::Named)
            meaning.parties.push_back(subject->party);
        else if (at > begin || at == range.end)
            in.fail({begin, at},
                    Tr::tr("Name the parties as in “The parties are the landlord and the tenant.”"));
        in.mark({at, std::min(at + 1, range.end)}, Role::Keyword);
        begin = at + 1;
    }
    return true;
}

/// Adds what it says to what the sentences before it say. If it throws, `meaning` is as it was.
void parseSentence(Passage &passage, Meaning &meaning)
{
    Range range = passage.all();
    if (range.size() > longestSentence)
        passage.fail(range, Tr::tr("This sentence is too long. Write several."));
    const bool asks = passage.isMark(range.end - 1, u'?');
    range.begin += passage.isMark(0, u'¿') ? 1 : 0;
    range.end -= asks || passage.isMark(range.end - 1, u'.') ? 1 : 0;
    if (range.isEmpty())
        return;
    Meaning next = meaning;
    if (asks)
        next.norms.push_back(parseQuestion(passage, range));
    for (const auto parse :
         {parseRelation, parseParties, parseLinkSentence, parsePeriod, parseStateOfAffairs}) {
        if (asks || parse(passage, range, next)) {
            meaning = std::move(next);
            return;
        }
        passage.forget(range);
    }
    parseNorms(passage, range, next);
    meaning = std::move(next);
}

} // namespace

Parsed parseTyped(const Vocabulary &vocabulary, const QString &text)
{
    Parsed parsed;
    Words all = vocabulary.words(text);
    vocabulary.protect(all);
    for (int begin = 0, at = 0; at < count(all) && !parsed.error; ++at) {
        const bool ends =
            !all[at].literal &&
            (all[at].key == "?" ||
             (all[at].key == "." && !(at + 1 < count(all) && all[at + 1].glued && all[at + 1].isFigure()) &&
              !(at > 0 && vocabulary.idiom().cues().has(Cue::Article, all[at - 1]))));
        if (!ends && at + 1 < count(all))
            continue;
        Words words(all.begin() + std::exchange(begin, at + 1), all.begin() + at + 1);
        const std::vector<LiftedRepetition> repetitions = liftRepetitions(vocabulary, words);
        Passage passage(vocabulary, std::move(words));
        try {
            parseSentence(passage, parsed.meaning);
            attachRepetitions(repetitions, parsed.meaning);
        } catch (const Misunderstanding &misunderstanding) {
            parsed.error = misunderstanding;
        }
        append(parsed.pieces, passage.pieces());
        for (const LiftedRepetition &lifted : repetitions)
            parsed.pieces.push_back({lifted.repetition.span, Role::Term});
    }
    return parsed;
}

} // namespace fl
