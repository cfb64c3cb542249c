// A penalty is known by its opening words, or by a condition that repeats the act of a rule before it.

#include "model/reading/sentences/penalties.h"

#include "model/reading/sentences/circumstances.h"
#include "model/reading/sentences/deeds.h"
#include "model/reading/sentences/parties.h"
#include "model/tr.h"

namespace fl {

namespace {

using Role = Piece::Role;

/// The last duty that is about the act, or `none`. "fails to pay" is enough for "pay the rent".
int ruleAbout(const Vocabulary &vocabulary, const Meaning &meaning, const Deed &deed)
{
    const QStringList stems = vocabulary.keyOf(deed.predicate).stems;
    const auto isMeant = [&](const Deed &other) {
        const QStringList own = vocabulary.keyOf(other.predicate).stems;
        return !stems.isEmpty() && std::includes(own.begin(), own.end(), stems.begin(), stems.end());
    };
    int index = count(meaning.norms) - 1;
    while (index >= 0 && (meaning.norms[index].kind != Norm::Kind::Duty ||
                          std::ranges::none_of(meaning.norms[index].deeds, isMeant)))
        --index;
    return index;
}

} // namespace

bool takeBreach(Passage &passage, Range &front)
{
    const int length = passage.match(Cue::Otherwise, front);
    const int next = front.begin + length;
    // "Si no paga" is a condition, and "Breach of contract" no breach of the rule before.
    if (length == 0 || (next < front.end && !passage.isMark(next, u',') &&
                        partyLength(passage, {next, front.end}) == 0 && passage.is(Cue::Preposition, next)))
        return false;
    passage.take(Cue::Otherwise, front);
    front = passage.trimmed(front);
    return true;
}

Deed penaltyOf(Passage &passage, Range range, const Party &party)
{
    if (!range.isEmpty() && passage.idiom.asVerb(passage.words[range.begin], VerbUse::Infinitive) &&
        passage.is(Cue::MoneyVerb, range.begin))
        return parseDeeds(passage, range, party, VerbUse::Infinitive, false).deeds.front();
    const std::optional<Bound> amount = liftAmount(passage, range);
    const Deed noun = CircumstanceParser(passage, party).period(range).deed;
    passage.mark(range, Role::Act);
    const Frames &frames = passage.idiom.frames();
    const bool isMoney = amount || passage.find(Cue::Money, range) != none;
    return {party,
            {.verb = QString::fromUtf8(isMoney ? frames.pay : frames.undergo).section(u' ', 0, 0),
             .rest = noun.predicate.subject},
            amount,
            noun.span};
}

bool Breach::describes(Passage &passage, Range range, const Meaning &meaning, const Party &party)
{
    Range rest = range;
    if (const int length = passage.match(Cue::DoesSo, rest); length > 0) {
        rest.begin += length;
        // "fails to do so in time"
        if (rest.isEmpty() || (passage.is(Cue::Preposition, rest.begin) && passage.findTerm(rest).isEmpty() &&
                               passage.find(Cue::Article, rest) == none))
            return true;
    }
    rest = range;
    if (passage.take(Cue::Breaches, rest)) {
        articles = passage.takeCitations(rest);
        return !articles.empty() && rest.isEmpty();
    }
    const bool denied = passage.idiom.dropsSubjects() && passage.match(Cue::FailsTo, rest) == 0 &&
                        !rest.isEmpty() && passage.words[rest.begin].key == "no";
    rest.begin += denied ? 1 : passage.match(Cue::FailsTo, rest);
    const std::optional<VerbUse> verb =
        rest.begin == range.begin || rest.isEmpty()
            ? std::nullopt
            : passage.idiom.asVerb(passage.words[rest.begin],
                                   VerbUse::Infinitive | VerbUse::Singular | VerbUse::Plural);
    if (!verb)
        return false;
    const int preposition = passage.find(Cue::Preposition, rest);
    rule = ruleAbout(
        passage.vocabulary, meaning,
        {party,
         {.verb = verb->lemma,
          .rest = joinWords(passage.words, {rest.begin + 1, preposition == none ? rest.end : preposition})}});
    return rule != none;
}

void Breach::take(Passage &passage, Range &front, Range &relative, const Meaning &meaning, const Party &party)
{
    Range clause = passage.trimmed(front);
    const int opening = passage.match(Cue::If, clause);
    clause.begin += opening;
    clause.begin += opening > 0 ? partyLength(passage, clause) : 0;
    for (Range *range : {&relative, &front}) {
        if (range->isEmpty() || (range == &front && opening == 0))
            continue;
        if (describes(passage, range == &front ? clause : relative, meaning, party)) {
            passage.mark(std::exchange(*range, {}), Role::Keyword);
            said = true;
        } else {
            articles.clear();
        }
    }
}

bool Breach::attach(Norm norm, Meaning &meaning) const
{
    if (!said)
        return false;
    if (norm.kind >= Norm::Kind::Permission || !norm.when.empty() || !norm.unless.empty())
        throw Misunderstanding{norm.span, Tr::tr("What follows a breach is a plain duty or prohibition, as "
                                                 "in “Otherwise the tenant must pay a fine.”")};
    if (!articles.empty()) {
        meaning.penalties.emplace_back(articles, std::move(norm));
        return true;
    }
    const auto isRule = [](const Norm &each) { return each.kind <= Norm::Kind::Prohibition; };
    const auto last = std::ranges::find_if(meaning.norms.rbegin(), meaning.norms.rend(), isRule);
    if (last == meaning.norms.rend())
        throw Misunderstanding{norm.span, Tr::tr("It is not clear what this is the penalty for.")};
    const Span sentence = (rule == none ? *last : meaning.norms[rule]).span;
    for (Norm &each : meaning.norms) {
        if (each.span != sentence || !isRule(each))
            continue;
        if (!each.otherwise.empty())
            throw Misunderstanding{norm.span,
                                   Tr::tr("The rule has a penalty already. Join the two with “and”.")};
        each.otherwise = {norm};
        for (Deed &deed : each.otherwise[0].deeds) {
            // "whoever does so" is whoever the rule binds.
            if (deed.predicate.kind == Predicate::Kind::Personal && deed.party.kind != Party::Kind::Named &&
                !deed.party.some)
                deed.party = each.deeds[0].party;
        }
    }
    return true;
}

} // namespace fl
