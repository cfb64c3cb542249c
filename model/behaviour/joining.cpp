// A moment at which no action has just finished can be repeated without changing any formula, which lets one
// behaviour wait for another. Behaviours with no times go in lockstep. Those with times each go on until they
// are about to let time pass, and then let it pass together.

#include "model/behaviour/joining.h"

#include <numeric>

namespace fl {

namespace {

int quietMomentInLoop(const Behaviour &behaviour)
{
    for (int moment = behaviour.loopStart; moment < behaviour.length; ++moment) {
        if (behaviour.isQuiet(moment))
            return moment;
    }
    return none;
}

Behaviour drawnOut(const Behaviour &behaviour, int quiet, int loopLength)
{
    std::vector<int> moments(behaviour.length);
    std::iota(moments.begin(), moments.end(), 0);
    moments.insert(moments.begin() + quiet, loopLength - behaviour.loopLength(), quiet);
    return withMoments(behaviour, moments, behaviour.loopStart);
}

void addTo(Behaviour &whole, Behaviour part)
{
    whole.tracks.merge(part.tracks);
    whole.facts.merge(part.facts);
}

std::optional<Behaviour> inLockstep(const std::vector<const Behaviour *> &behaviours)
{
    int loopStart = 0;
    int longestLoop = 1;
    std::int64_t period = 1;
    std::vector<int> quiet;
    for (const Behaviour *behaviour : behaviours) {
        loopStart = std::max(loopStart, behaviour->loopStart);
        longestLoop = std::max(longestLoop, behaviour->loopLength());
        quiet.push_back(quietMomentInLoop(*behaviour));
        if (quiet.back() == none)
            period = std::lcm(period, behaviour->loopLength());
        if (period > longestBehaviour)
            return std::nullopt;
    }
    const int loopLength = static_cast<int>((longestLoop + period - 1) / period * period);
    if (loopStart + loopLength > longestBehaviour)
        return std::nullopt;

    Behaviour result{loopStart + loopLength, loopStart};
    for (int i = 0; i < count(behaviours); ++i) {
        const Behaviour &part = *behaviours[i];
        const bool fits = loopLength % part.loopLength() == 0;
        addTo(result, unrolled(fits ? part : drawnOut(part, quiet[i], loopLength), loopStart, loopLength));
    }
    return result;
}

/// Where one of the behaviours has got to.
struct Cursor {
    const Behaviour *behaviour = nullptr;
    int moment = 0;
    /// How much of the moment's delay has passed.
    Grains spent = 0;

    bool isTimed() const { return !behaviour->delays.empty(); }
    bool rests() const { return moment == behaviour->loopStart && behaviour->loopLength() == 1; }
    Grains left() const { return behaviour->delay(moment) - spent; }
    void advance()
    {
        moment = behaviour->after(moment);
        spent = 0;
    }
};

/// How long all can wait now: 0 while one still has something to do at this time.
Grains commonDelay(const std::vector<Cursor> &cursors)
{
    std::optional<Grains> delay;
    bool quiet = true;
    for (const Cursor &cursor : cursors) {
        quiet = quiet && cursor.behaviour->isQuiet(cursor.moment);
        if (cursor.isTimed() && !cursor.rests())
            delay = std::min(delay.value_or(cursor.left()), cursor.left());
    }
    if (delay)
        return quiet ? *delay : std::min<Grains>(*delay, 1);
    // No term is running any more, so time need pass only once in each round of a loop.
    const auto closesLoop = [](const Cursor &cursor) { return !cursor.rests() && cursor.left() > 0; };
    return std::ranges::any_of(cursors, closesLoop) || std::ranges::all_of(cursors, &Cursor::rests) ? 1 : 0;
}

std::optional<Behaviour> inTime(const std::vector<const Behaviour *> &behaviours)
{
    constexpr int mostExtraMoments = 2000;
    std::vector<Cursor> cursors;
    int mostMoments = mostExtraMoments;
    for (const Behaviour *behaviour : behaviours) {
        cursors.push_back({behaviour});
        mostMoments += behaviour->length;
    }
    std::vector<std::vector<int>> moments(cursors.size());
    std::map<std::vector<Grains>, int> seen;
    Behaviour result;
    for (result.length = 0; result.length < mostMoments; ++result.length) {
        std::vector<Grains> place;
        for (const Cursor &cursor : cursors)
            append(place, {cursor.moment, cursor.spent});
        if (const auto [earlier, isNew] = seen.try_emplace(std::move(place), result.length); !isNew) {
            result.loopStart = earlier->second;
            for (int i = 0; i < count(cursors); ++i)
                addTo(result, withMoments(*behaviours[i], moments[i], result.loopStart));
            return result;
        }
        const Grains delay = result.delays.emplace_back(commonDelay(cursors));
        for (int i = 0; i < count(cursors); ++i) {
            Cursor &cursor = cursors[i];
            moments[i].push_back(cursor.moment);
            if (!cursor.isTimed() || cursor.rests() || cursor.left() == delay)
                cursor.advance();
            else if (!cursor.behaviour->isQuiet(cursor.moment))
                return std::nullopt;
            else
                cursor.spent += delay;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Behaviour> sideBySide(const std::vector<const Behaviour *> &behaviours)
{
    const bool timed = std::ranges::any_of(
        behaviours, [](const Behaviour *behaviour) { return !behaviour->delays.empty(); });
    return timed ? inTime(behaviours) : inLockstep(behaviours);
}

} // namespace fl
