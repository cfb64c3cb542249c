// Joining lassos needs a common loop. Repeating a quiet moment changes no formula, so loops are drawn out
// to fit.

#include "model/behaviour/behaviour.h"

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

} // namespace

bool Behaviour::isQuiet(int moment) const
{
    return std::none_of(tracks.begin(), tracks.end(), [moment](const auto &entry) {
        return entry.second.phases[moment] == Phase::JustHappened;
    });
}

Behaviour withMoments(const Behaviour &behaviour, const std::vector<int> &moments, int loopStart)
{
    Behaviour result{count(moments), loopStart};
    for (const auto &[action, track] : behaviour.tracks) {
        Track &copy = result.tracks.emplace_hint(result.tracks.end(), action, Track{})->second;
        copy.phases.reserve(moments.size());
        for (const int moment : moments) {
            copy.phases.push_back(track.phases[moment]);
            if (!track.outputs.empty())
                copy.outputs.push_back(track.outputs[moment]);
        }
    }
    return result;
}

Behaviour unrolled(const Behaviour &behaviour, int loopStart, int loopLength)
{
    std::vector<int> moments(loopStart + loopLength);
    for (int moment = 0; moment < count(moments); ++moment)
        moments[moment] = behaviour.fold(moment);
    return withMoments(behaviour, moments, loopStart);
}

std::optional<Behaviour> sideBySide(const std::vector<const Behaviour *> &behaviours)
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
        result.tracks.merge(
            unrolled(fits ? part : drawnOut(part, quiet[i], loopLength), loopStart, loopLength).tracks);
    }
    return result;
}

} // namespace fl
