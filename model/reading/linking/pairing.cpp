// Each function takes the two norms in one order, and is asked both ways.

#include "model/reading/linking/pairing.h"

namespace fl::reading {

namespace {

bool isPositive(const Profile &profile)
{
    return !profile.forbids() && profile.effect() != Force::Release;
}

bool binds(const Profile &profile)
{
    return profile.effect() == Force::Duty || profile.effect() == Force::Status;
}

/// A ban that only sets a limit leaves room for a duty, but cuts into a right that has none.
bool runsAgainst(const Profile &one, const Profile &other)
{
    const bool cutsIn = one.effect() == Force::Right && other.isTimed(Figure::Kind::Wait) &&
                        !one.isTimed(Figure::Kind::Wait) && !one.isTimed(Figure::Kind::Deadline);
    return isPositive(one) && ((other.forbids() && !other.hasFigure()) || cutsIn ||
                               (binds(one) && other.effect() == Force::Release));
}

bool haveOtherTimes(const Profile &one, const Profile &other)
{
    using Sort = Figure::Kind;
    if (one.norm->atOnce && one.effect() == Force::Duty && other.isTimed(Sort::Wait))
        return true;
    if (one.timing == nullptr || other.timing == nullptr)
        return false;
    if (daysIn(one.timing->quantity) == daysIn(other.timing->quantity))
        return one.isTimed(Sort::Deadline) && barsLastDay(other);
    return one.timing->kind == other.timing->kind ||
           (one.isTimed(Sort::Deadline) && other.isTimed(Sort::Wait)) ||
           (one.isTimed(Sort::Period) && other.isTimed(Sort::Frequency));
}

/// "keep confidential" is the opposite of "disclose", by its last word.
bool haveOppositeDeeds(const Gist &one, const Gist &other)
{
    return haveOpposites(one.deed, other.deed) ||
           (nearness(one.deed, other.deed) < 0.5 && haveOpposites(one.act, other.deed));
}

/// "may enter without notice", beside "shall give notice".
bool deniesDeed(const Profile &one, const Profile &other)
{
    constexpr double leastNearness = 0.8;
    const Bag denied = without(one.cases.denied, other.cases.denied);
    return isPositive(one) && isPositive(other) && (binds(one) || binds(other)) &&
           (nearness(denied, other.gist.deed) >= leastNearness ||
            nearness(denied, other.gist.things) >= leastNearness);
}

std::optional<Guess::Kind> kindOfActs(const Profile &one, const Profile &other)
{
    const auto isOnlyFigure = [](const Profile &profile) {
        return !profile.isOfAct() && profile.hasFigure();
    };
    const bool areOpposed = haveOppositeDeeds(one.gist, other.gist) ||
                            haveOppositeDeeds(other.gist, one.gist) ||
                            haveOpposites(one.gist.act, other.gist.act);
    if (!areOpposed && runsAgainst(one, other))
        return Guess::Kind::Way;
    if (isOnlyFigure(one) || isOnlyFigure(other))
        return std::nullopt;
    if (haveOtherHolders(one.holdings, other.holdings))
        return Guess::Kind::Holder;
    if (areOpposed && isPositive(other) && binds(one))
        return Guess::Kind::Opposite;
    return deniesDeed(one, other) ? std::optional(Guess::Kind::Denial) : std::nullopt;
}

int limitOf(const Profile &profile, const Figure *figure)
{
    const auto limit = std::ranges::find(profile.limits, figure == nullptr ? none : figure->at, &Limit::at);
    return limit == profile.limits.end() ? none : static_cast<int>(limit - profile.limits.begin());
}

/// A wait that is shorter than a deadline does. To link such two could only lead others astray.
bool leaveRoom(const Profile &one, const Profile &other, std::array<int, 2> limits)
{
    return !contains(limits, none) && one.limits[limits[0]].value() != other.limits[limits[1]].value() &&
           !disagree(one.limits[limits[0]], other.limits[limits[1]]);
}

std::optional<Guess> pairingOfFigures(const Profile &one, const Profile &other)
{
    const auto pairing = [&](Guess::Kind kind, const Figure *Profile::*figure) {
        return Guess{.kind = kind, .limits = {limitOf(one, one.*figure), limitOf(other, other.*figure)}};
    };
    if (!haveOpposites(one.gist.deed, other.gist.deed) && haveOtherTimes(one, other))
        return pairing(Guess::Kind::Timing, &Profile::timing);
    if (one.duration != nullptr && other.duration != nullptr &&
        daysIn(one.duration->quantity) != daysIn(other.duration->quantity))
        return pairing(Guess::Kind::Duration, &Profile::duration);
    if (one.amount != nullptr && other.amount != nullptr && one.unit == other.unit &&
        one.amount->quantity.value != other.amount->quantity.value &&
        one.amount->quantity.kind == other.amount->quantity.kind)
        return pairing(Guess::Kind::Amount, &Profile::amount);
    return std::nullopt;
}

} // namespace

std::vector<Guess> pairingsOf(const std::vector<Profile> &profiles, int one, int other)
{
    std::vector<Guess> found;
    for (const auto &[first, second] : {std::pair(one, other), std::pair(other, one)}) {
        if (const std::optional<Guess::Kind> kind =
                found.empty() ? kindOfActs(profiles[first], profiles[second]) : std::nullopt)
            found.push_back({*kind, first, second});
    }
    std::array<int, 2> taken{none, none};
    for (const auto &[first, second] : {std::pair(one, other), std::pair(other, one)}) {
        if (const std::optional<Guess> guess = pairingOfFigures(profiles[first], profiles[second])) {
            if (!leaveRoom(profiles[first], profiles[second], guess->limits))
                found.push_back({guess->kind, first, second, guess->limits});
            taken = {guess->limits[int(first != one)], guess->limits[int(first == one)]};
            break;
        }
    }
    for (int first = 0; first < count(profiles[one].limits); ++first) {
        for (int second = 0; second < count(profiles[other].limits); ++second) {
            const Limit &own = profiles[one].limits[first];
            const Limit &its = profiles[other].limits[second];
            if (own.unit == its.unit && disagree(own, its) && first != taken[0] && second != taken[1])
                found.push_back({Guess::Kind::Limit, one, other, {first, second}});
        }
    }
    return found;
}

} // namespace fl::reading
