// Splits at the "and" or "or" between verbs first. In a legal text it then splits a verb's list of objects
// too.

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

/// Many English verbs are nouns too, as in "terms and use".
bool opensDeed(const Passage &passage, Range before, Range range, unsigned forms)
{
    const Word &word = passage.words[range.begin];
    if (!passage.idiom.asVerb(word, forms))
        return false;
    if (word.literal || passage.idiom.dropsSubjects())
        return true;
    const bool beforeObject = range.size() > 1 && (passage.is(Cue::Determiner, range.begin + 1) ||
                                                   passage.is(Cue::Pronoun, range.begin + 1));
    if (word.verb.forms == 0)
        return beforeObject && !passage.isLegal();
    const bool mayBeNoun =
        passage.is(Cue::Thing, range.begin) || (range.size() > 1 && passage.is(Cue::Of, range.begin + 1));
    return before.size() == 1 || beforeObject || !passage.isLegal() || (!mayBeNoun && range.size() > 1) ||
           passage.is(Cue::LoneVerb, range.begin);
}

struct Parted {
    std::vector<Range> parts{};
    bool withAnd = false;
    bool withOr = false;
};

template <typename Opens>
Parted partedAt(const Passage &passage, Range range, Opens opens)
{
    Parted parted;
    int begin = range.begin;
    for (int at = begin + 1; at + 1 < range.end; ++at) {
        const int next = at + (passage.isMark(at, u',') && isJunction(passage, at + 1) ? 2 : 1);
        if (!isJunction(passage, at) || next >= range.end || !opens(Range{begin, at}, Range{next, range.end}))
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

/// "dogs or cats in the flat" is "dogs in the flat" or "cats in the flat". The tail is given apart.
Parted partedObjects(const Passage &passage, Range objects, Range &tail)
{
    constexpr int longestObject = 4;
    // A verb may have its own preposition, as in "park in the lane or the yard", and that is left whole.
    const int preposition = passage.find(Cue::Preposition, objects);
    tail = {preposition == none ? objects.end : preposition, objects.end};
    Parted parted = partedAt(passage, {objects.begin, tail.begin}, [](Range, Range) { return true; });
    const auto isPlain = [&](Range part) {
        return part.size() <= longestObject && passage.find(Cue::Relative, part) == none;
    };
    if (parted.parts.size() < 2) {
        tail = {objects.end, objects.end};
        return {{objects}};
    }
    // In "red or green lights" and "his or her consent", the first is no object of its own.
    const Range first = parted.parts[0];
    const Range last = parted.parts.back();
    const bool standsApart =
        passage.is(Cue::Determiner, last.begin) || passage.words[last.begin].key == "other";
    const bool isNoun =
        passage.idiom.dropsSubjects() || passage.idiom.isPlural(passage.words[first.end - 1].key);
    const bool sharesNoun =
        passage.is(Cue::Determiner, first.end - 1) ||
        (!standsApart &&
         (last.size() > 1 ? !isNoun : first.size() > 1 && !passage.is(Cue::Determiner, first.begin)));
    if ((parted.withAnd && parted.withOr) || !std::ranges::all_of(parted.parts, isPlain) || sharesNoun) {
        tail = {objects.end, objects.end};
        return {{objects}};
    }
    return parted;
}

Deed deedOf(Passage &passage, int verb, const std::vector<Range> &rest, const Party &party, unsigned forms)
{
    const std::optional<VerbUse> use = passage.idiom.asVerb(passage.words[verb], forms);
    if (!use)
        passage.fail({verb, verb + 1},
                     Tr::tr("A verb is needed here, as in “must pay the rent”, and %1 was not taken for one.")
                         .arg(passage.quote({verb, verb + 1})));
    passage.mark({verb, verb + 1}, Role::Act);
    Deed deed{party, {.verb = use->lemma}, {}, passage.spanOf({verb, std::max(rest.back().end, verb + 1)})};
    Words words;
    for (const Range range : rest) {
        if (std::optional<Bound> amount = liftAmount(passage, range))
            deed.amount = std::move(amount);
        append(words, passage.phrase(range, Role::Act));
    }
    deed.predicate.rest = textOf(passage.idiom, words, {0, count(words)});
    return deed;
}

void addDeeds(Passage &passage, int verb, Range objects, const Party &party, unsigned forms, bool denied,
              Deeds &all)
{
    Range tail;
    const Parted parted =
        passage.isLegal() && !objects.isEmpty() ? partedObjects(passage, objects, tail) : Parted{{objects}};
    const bool fitsTheRest = all.deeds.empty() || denied || all.each == parted.withAnd;
    if (parted.parts.size() == 1 || !fitsTheRest) {
        all.deeds.push_back(deedOf(passage, verb, {objects}, party, forms));
        return;
    }
    passage.mark(objects, Role::Act);
    all.each = parted.withAnd && !denied;
    const Range last = parted.parts.back();
    const bool ownsTail = passage.is(Cue::Determiner, last.begin) ||
                          passage.words[last.begin].key == "other" || passage.is(Cue::Some, last.begin);
    for (const Range part : parted.parts)
        all.deeds.push_back(deedOf(
            passage, verb, ownsTail && part.begin != last.begin ? std::vector{part} : std::vector{part, tail},
            party, forms));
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
    Parted verbs = partedAt(
        passage, range, [&](Range before, Range rest) { return opensDeed(passage, before, rest, forms); });
    if ((verbs.withAnd && verbs.withOr) || (verbs.withAnd && denied)) {
        if (!passage.isLegal())
            passage.fail(
                range,
                denied
                    ? Tr::tr("Join forbidden acts with “or”. For two at once, write “if … at that moment”.")
                    : Tr::tr(
                          "With both “and” and “or”, this could be read in two ways. Write two sentences."));
        verbs = {{range}};
    }
    passage.mark(range, Role::Keyword);
    Deeds all{.each = verbs.withAnd};
    const Range lastObject{verbs.parts.back().begin + 1, verbs.parts.back().end};
    for (const Range part : verbs.parts) {
        // "sell or lease the premises"
        const bool sharesObject =
            passage.isLegal() && part.size() == 1 && !passage.is(Cue::LoneVerb, part.begin);
        const Range objects = passage.trimmed(sharesObject ? lastObject : Range{part.begin + 1, part.end});
        if (verbs.parts.size() == 1)
            addDeeds(passage, part.begin, objects, party, forms, denied, all);
        else
            all.deeds.push_back(deedOf(passage, part.begin, {objects}, party, forms));
    }
    return all;
}

} // namespace fl
