// Of each sort of figure the first counts. The others stay in the norm as circumstances.

#include "model/reading/linking/profile.h"

namespace fl::reading {

namespace {

bool isSayable(const Figure &figure, const Norm &norm)
{
    constexpr int longestDays = 360 * 999;
    constexpr int mostTimes = 100;
    const double value = figure.quantity.value;
    const bool isWholeSum =
        value == std::floor(value) && figure.quantity.kind == Quantity::Kind::Money && norm.isOfAct();
    if (figure.kind == Figure::Kind::Amount)
        return value >= 0 &&
               (value != 1 || figure.quantity.kind != Quantity::Kind::Number ||
                norm.effect() != Force::Ban) &&
               value < largestMeasure * (isWholeSum ? 99 : 1) && norm.effect() != Force::Release &&
               (figure.bound != Figure::Bound::Exact ||
                (norm.effect() != Force::Ban && norm.effect() != Force::NotStatus));
    if (value <= 0 || value * 2 != std::floor(value * 2) || daysIn(figure.quantity) > longestDays ||
        figure.times > mostTimes || norm.effect() == Force::Release)
        return false;
    if (figure.kind == Figure::Kind::Duration)
        return figure.bound != Figure::Bound::Exact || norm.effect() != Force::NotStatus;
    return norm.isOfAct() && (figure.kind != Figure::Kind::Period || norm.effect() == Force::Duty);
}

} // namespace

bool barsLastDay(const Profile &profile)
{
    return profile.isTimed(Figure::Kind::Wait) &&
           profile.tokens->match("words before figures", profile.timing->range).value == u"within";
}

bool needsOwnNotice(const Profile &profile)
{
    const Tokens &tokens = *profile.tokens;
    const QString &verb = tokens.lexeme(profile.norm->head).verb;
    const bool isNotice = tokens.hasLemma("verbs of notice", verb) || tokens.hasLemma("light verbs", verb);
    return profile.isTimed(Figure::Kind::Lead) && !isNotice && profile.norm->effect() != Force::Duty &&
           profile.timing->event.isEmpty();
}

std::vector<Profile> profilesOf(const std::vector<CutSentence> &sentences, const WordStock &stock)
{
    const Bag mainParties = mainPartiesIn(sentences, stock);
    std::vector<Profile> profiles;
    for (int sentence = 0; sentence < count(sentences); ++sentence) {
        const Tokens *tokens = sentences[sentence].tokens.get();
        for (const Norm &norm : sentences[sentence].norms) {
            const Doer doer = doerOf(*tokens, norm, stock, mainParties);
            Profile &profile = profiles.emplace_back(
                Profile{sentence, tokens, &norm, doer, gistOf(*tokens, norm, doer, stock),
                        casesOf(*tokens, norm, stock), limitsOf(*tokens, norm),
                        holdingsOf(*tokens, norm, stock, mainParties)});
            for (const Figure &figure : norm.figures) {
                const bool isAmount = figure.kind == Figure::Kind::Amount;
                const Figure *&place = isAmount                                ? profile.amount
                                       : figure.kind == Figure::Kind::Duration ? profile.duration
                                                                               : profile.timing;
                if (place != nullptr || !isSayable(figure, norm) ||
                    (isAmount && unitAt(*tokens, figure.at).isEmpty()))
                    continue;
                place = &figure;
                profile.unit = isAmount ? unitAt(*tokens, figure.at) : profile.unit;
            }
        }
    }
    return profiles;
}

} // namespace fl::reading
