// Splits at the "and" or "or" between verbs.

#include "model/reading/sentences/deeds.h"

#include "model/prose/predicates.h"
#include "model/tr.h"

namespace fl {

namespace {

using Role = Piece::Role;

bool isJunction(const Passage &passage, int at)
{
    return !passage.words[at].literal &&
           (passage.is(Cue::And, at) || passage.is(Cue::Or, at) || passage.isMark(at, u','));
}

/// A word that is not known for a verb has to have an object.
bool opensDeed(const Passage &passage, Range range, unsigned forms)
{
    const Word &word = passage.words[range.begin];
    if (!passage.idiom.asVerb(word, forms))
        return false;
    if (word.literal || passage.idiom.dropsSubjects())
        return true;
    const bool beforeObject = range.size() > 1 && (passage.is(Cue::Determiner, range.begin + 1) ||
                                                   passage.is(Cue::Pronoun, range.begin + 1));
    return word.verb.forms != 0 || beforeObject;
}

struct Parted {
    std::vector<Range> parts{};
    bool withAnd = false;
    bool withOr = false;
};

Parted partedAtVerbs(const Passage &passage, Range range, unsigned forms)
{
    Parted parted;
    int begin = range.begin;
    for (int at = begin + 1; at + 1 < range.end; ++at) {
        const int next = at + (passage.isMark(at, u',') && isJunction(passage, at + 1) ? 2 : 1);
        if (!isJunction(passage, at) || next >= range.end || !opensDeed(passage, {next, range.end}, forms))
            continue;
        parted.withAnd = parted.withAnd || passage.is(Cue::And, next - 1);
        parted.withOr = parted.withOr || passage.is(Cue::Or, next - 1);
        parted.parts.push_back({begin, at});
        begin = at = next;
    }
    parted.parts.push_back({begin, range.end});
    if (!parted.withAnd && !parted.withOr)
        parted.parts = {range};
    return parted;
}

Deed deedOf(Passage &passage, int verb, Range rest, const Party &party, unsigned forms)
{
    const std::optional<VerbUse> use = passage.idiom.asVerb(passage.words[verb], forms);
    if (!use)
        passage.fail({verb, verb + 1},
                     Tr::tr("A verb is needed here, as in “must pay the rent”, and %1 was not taken for one.")
                         .arg(passage.quote({verb, verb + 1})));
    passage.mark({verb, verb + 1}, Role::Act);
    Deed deed{party, {.verb = use->lemma}, {}, passage.spanOf({verb, std::max(rest.end, verb + 1)})};
    deed.amount = liftAmount(passage, rest);
    const Words words = passage.phrase(rest, Role::Act);
    deed.predicate.rest = textOf(passage.idiom, words, {0, count(words)});
    return deed;
}

} // namespace

std::optional<Bound> takeBound(const Passage &passage, Range &range, bool *isMoney)
{
    using Sense = std::pair<Cue, Comparison>;
    Range rest = range;
    Bound bound;
    int longest = 0;
    for (const auto &[cue, comparison] : {Sense{Cue::AtMost, Comparison::LessEqual},
                                          {Cue::AtLeast, Comparison::GreaterEqual},
                                          {Cue::MoreThan, Comparison::Greater},
                                          {Cue::LessThan, Comparison::Less},
                                          {Cue::OtherThan, Comparison::NotEqual}}) {
        if (passage.match(cue, range) > longest) {
            longest = passage.match(cue, range);
            bound.comparison = comparison;
        }
    }
    rest.begin += longest;
    const int sign = passage.match(Cue::Currency, rest);
    rest.begin += sign;
    const int first = rest.begin;
    const std::optional<Decimal> number =
        passage.opensWithTerm(rest) ? std::nullopt : passage.takeDecimal(rest);
    if (!number || passage.words[first].literal)
        return std::nullopt;
    const int unit = sign > 0 ? 0 : passage.match(Cue::Currency, rest);
    if (sign + unit == 0 && !passage.words[first].isFigure())
        return std::nullopt;
    range.begin = rest.begin + unit;
    bound.number = *number;
    if (isMoney != nullptr)
        *isMoney = sign + unit > 0;
    return bound;
}

std::optional<Bound> liftAmount(Passage &passage, Range range)
{
    for (int at = range.begin; at < range.end; ++at) {
        const int of = passage.words[at].literal ? 0 : passage.match(Cue::Of, {at, range.end});
        Range rest{at + of, range.end};
        bool isMoney = false;
        const bool opensWithFigure = !rest.isEmpty() && passage.words[rest.begin].isFigure();
        const std::optional<Bound> bound = takeBound(passage, rest, &isMoney);
        // A bare number is an amount only at the end, where it is compared or introduced. "article 5" is
        // none.
        if (bound && (isMoney || (rest.isEmpty() && (of > 0 || !opensWithFigure || at == range.begin)))) {
            passage.lift({at, rest.begin}, Role::Amount);
            return bound;
        }
    }
    return std::nullopt;
}

Deeds parseDeeds(Passage &passage, Range range, const Party &party, unsigned forms, bool denied)
{
    range = passage.trimmed(range);
    if (range.isEmpty())
        passage.fail(range, Tr::tr("Say what is to be done, as in “must pay the rent”."));
    const Parted verbs = partedAtVerbs(passage, range, forms);
    if (verbs.withAnd && (verbs.withOr || denied))
        passage.fail(
            range,
            denied
                ? Tr::tr("Join forbidden acts with “or”. For two at once, write “if … at that moment”.")
                : Tr::tr("With both “and” and “or”, this could be read in two ways. Write two sentences."));
    passage.mark(range, Role::Keyword);
    Deeds all{.each = verbs.withAnd};
    for (const Range part : verbs.parts)
        all.deeds.push_back(
            deedOf(passage, part.begin, passage.trimmed({part.begin + 1, part.end}), party, forms));
    return all;
}

} // namespace fl
