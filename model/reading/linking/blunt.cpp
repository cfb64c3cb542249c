// A fitted score learns that a harmless neighbour has the very words of its provision. These rules keep it
// from passing over a contradiction that has them too.

#include "model/reading/linking/blunt.h"

namespace fl::reading {

namespace {

constexpr double littleWeight = 0.25;

bool isWithin(const Bag &some, const Bag &others)
{
    return weightMissing(some, others) < littleWeight;
}

bool isRepeated(const Gist &own, const Gist &its)
{
    constexpr double nearlyAll = 0.85;
    return isWithin(own.whole, its.whole) ||
           (coverage(own.whole, its.whole) > nearlyAll && rarestMissing(own.core, its.whole) < littleWeight);
}

bool haveLikeCases(const Cases &one, const Cases &other)
{
    return one.hasNegation == other.hasNegation && one.side * other.side >= 0 &&
           weightOpposed(one, other) < littleWeight;
}

bool hasQuantity(const Tokens &tokens, const Quantity &quantity)
{
    for (int at = 0; at < tokens.size(); ++at) {
        if (const std::optional<Quantity> &own = tokens.tag(at).quantity;
            own && own->kind == quantity.kind && own->value == quantity.value && own->unit == quantity.unit)
            return true;
    }
    return false;
}

/// Besides the figure that is compared, as "the fee for 2004" has.
bool hasOwnNumber(const Profile &own, const Limit &limit, const Profile &its)
{
    for (int at = 0; at < own.tokens->size(); ++at) {
        if (const std::optional<Quantity> &quantity = own.tokens->tag(at).quantity;
            at != limit.at && quantity && !hasQuantity(*its.tokens, *quantity))
            return true;
    }
    return false;
}

/// "Food or drinks" covers "drinks".
bool coversAct(const Profile &ban, const Profile &other)
{
    const Gist &own = ban.gist;
    const Gist &its = other.gist;
    const bool isListed = own.things.size() > 1 && !its.core.empty() && without(its.core, own.core).empty();
    return std::ranges::count(ban.limits, QStringLiteral("time"), &Limit::unit) == 0 &&
           (isListed ||
            (without(own.act, its.act).empty() && without(its.things, own.act).empty() && !own.act.empty()));
}

bool isBluntWay(const Profile &one, const Profile &ban, bool inOneArticle)
{
    constexpr double faintEcho = 0.4;
    constexpr double ofOneFamily = 0.9;
    if (const Bag things = without(ban.gist.things, ban.doer.heads);
        !one.gist.things.empty() && !things.empty() && nearness(things, one.gist.whole) < ofOneFamily)
        return false;
    if (isRepeated(ban.gist, one.gist) &&
        (one.gist.core.empty() || coverage(one.gist.core, ban.gist.whole) > 0.5))
        return !inOneArticle ||
               (one.cases.words.empty() && ban.cases.words.empty() && isRepeated(one.gist, ban.gist));
    return !inOneArticle && !advises(one) && !advises(ban) && coversAct(ban, one) &&
           echoOf(one, ban) < faintEcho && echoOf(ban, one) < faintEcho;
}

bool differInHolderAlone(const Profile &one, const Profile &other)
{
    Bag holders;
    for (const Profile *profile : {&one, &other}) {
        for (const Holding &holding : profile->holdings)
            addNew(holders, holding.holder);
    }
    return isWithin(without(one.gist.whole, holders), other.gist.whole) &&
           isWithin(without(other.gist.whole, holders), one.gist.whole) &&
           without(one.gist.whole, holders).size() > 1;
}

} // namespace

bool advises(const Profile &profile)
{
    return profile.tokens->key(profile.norm->modal.begin) == u"should";
}

bool haveOneAct(const Profile &one, const Profile &other)
{
    constexpr double nearlyNothing = 0.1;
    return nearness(one.gist.deed, other.gist.deed) == 1 && distanceOf(one.doer, other.doer) == 0 &&
           weightMissing(one.gist.act, other.gist.whole) < nearlyNothing &&
           weightMissing(other.gist.act, one.gist.whole) < nearlyNothing;
}

bool repeatsFigure(const Guess &guess, const Profile &one, const Profile &other)
{
    if (contains(guess.limits, none))
        return false;
    const Limit &own = one.limits[guess.limits[0]];
    const Limit &its = other.limits[guess.limits[1]];
    return own.value() != its.value() &&
           (hasQuantity(*one.tokens, its.quantity) || hasQuantity(*other.tokens, own.quantity));
}

double echoOf(const Profile &one, const Profile &other)
{
    const bool hasCondition = std::ranges::any_of(one.norm->adjuncts, [&one](const Adjunct &adjunct) {
        return adjunct.kind <= Adjunct::Kind::Unless ||
               (adjunct.kind == Adjunct::Kind::Detail && one.tokens->match("relatives", adjunct.range));
    });
    Bag words = without(one.cases.words, other.doer.words);
    std::erase_if(words, [&one](const Root *root) { return nearness(*root, one.gist.deed) > 0.9; });
    return hasCondition ? coverage(without(words, one.doer.words), other.gist.sentence) : 0;
}

bool isBlunt(const Guess &guess, const Profile &one, const Profile &other, bool inOneArticle)
{
    if (nearness(one.gist.deed, other.gist.deed) < 1 || !haveLikeCases(one.cases, other.cases))
        return false;
    if (guess.kind == Guess::Kind::Holder)
        return !inOneArticle && one.holdings[0].isKnownByName() && differInHolderAlone(one, other);
    // "You" is whoever does the very same elsewhere.
    const bool isRenamed = one.doer.pronoun.isEmpty() != other.doer.pronoun.isEmpty() &&
                           isRepeated(one.gist, other.gist) && isRepeated(other.gist, one.gist);
    if (distanceOf(one.doer, other.doer) > 0 && !isRenamed)
        return false;
    if (guess.kind == Guess::Kind::Way)
        return isBluntWay(one, other, inOneArticle);
    return guess.kind != Guess::Kind::Limit && !contains(guess.limits, none) &&
           !repeatsFigure(guess, one, other) && !(inOneArticle && one.tokens->ownBegin > 0) &&
           isRepeated(one.gist, other.gist) && isRepeated(other.gist, one.gist) &&
           !(hasOwnNumber(one, one.limits[guess.limits[0]], other) &&
             hasOwnNumber(other, other.limits[guess.limits[1]], one));
}

} // namespace fl::reading
