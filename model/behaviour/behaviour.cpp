// Whatever drops, repeats or reorders moments goes through `withMoments`, which alone knows all that a moment
// holds.

#include "model/behaviour/behaviour.h"

#include <numeric>

namespace fl {
namespace {

bool areAlike(const Behaviour &behaviour, int one, int other)
{
    const auto agree = [=](const auto &values) { return values.empty() || values[one] == values[other]; };
    return std::ranges::all_of(behaviour.tracks,
                               [&](const auto &entry) {
                                   return agree(entry.second.phases) && agree(entry.second.outputs);
                               }) &&
           std::ranges::all_of(behaviour.facts, [&](const auto &entry) { return agree(entry.second); });
}

template <typename Value>
std::vector<Value> picked(const std::vector<Value> &values, const std::vector<int> &moments)
{
    std::vector<Value> result;
    if (values.empty())
        return result;
    result.reserve(moments.size());
    for (const int moment : moments)
        result.push_back(values[moment]);
    return result;
}

void quieten(Behaviour &behaviour, int moment)
{
    for (auto &[action, track] : behaviour.tracks) {
        if (track.phases[moment] == Phase::JustHappened)
            track.phases[moment] = Phase::NotHappening;
        if (!track.amounts.empty())
            track.amounts[moment] = 0;
    }
}

} // namespace

bool Behaviour::isQuiet(int moment) const
{
    return std::none_of(tracks.begin(), tracks.end(), [moment](const auto &entry) {
        return entry.second.phases[moment] == Phase::JustHappened;
    });
}

void Behaviour::spellOutDelays()
{
    if (!delays.empty())
        return;
    delays.resize(length);
    delays.back() = 1;
}

std::vector<Grains> Behaviour::times() const
{
    std::vector<Grains> result(length + 1);
    for (int moment = 0; moment < length; ++moment)
        result[moment + 1] = result[moment] + delay(moment);
    return result;
}

Behaviour withMoments(const Behaviour &behaviour, const std::vector<int> &moments, int loopStart)
{
    Behaviour result{count(moments), loopStart};
    for (const auto &[action, track] : behaviour.tracks)
        result.tracks.emplace_hint(result.tracks.end(), action,
                                   Track{picked(track.phases, moments), picked(track.outputs, moments),
                                         picked(track.amounts, moments)});
    for (const auto &[fact, values] : behaviour.facts)
        result.facts.emplace_hint(result.facts.end(), fact, picked(values, moments));
    result.delays = picked(behaviour.delays, moments);
    return result;
}

Behaviour unrolled(const Behaviour &behaviour, int loopStart, int loopLength)
{
    std::vector<int> moments(loopStart + loopLength);
    for (int moment = 0; moment < count(moments); ++moment)
        moments[moment] = behaviour.fold(moment);
    return withMoments(behaviour, moments, loopStart);
}

void insertQuietMoment(Behaviour &behaviour, int moment, Grains after)
{
    behaviour.spellOutDelays();
    std::vector<int> moments(behaviour.length);
    std::iota(moments.begin(), moments.end(), 0);
    moments.insert(moments.begin() + moment, moment);
    behaviour = withMoments(behaviour, moments, behaviour.loopStart + (moment < behaviour.loopStart ? 1 : 0));
    quieten(behaviour, moment + 1);
    behaviour.delays[moment] = after;
    behaviour.delays[moment + 1] -= after;
}

bool isElastic(const Behaviour &behaviour)
{
    for (int moment = 0; moment < behaviour.length; ++moment) {
        if (behaviour.delay(moment) > 0 && !behaviour.isQuiet(moment))
            return false;
    }
    return true;
}

Behaviour loosened(const Behaviour &behaviour, bool roomy)
{
    std::vector<int> moments;
    std::vector<Grains> delays;
    int loopStart = 0;
    for (int moment = 0; moment < behaviour.length; ++moment) {
        loopStart = moment == behaviour.loopStart ? count(moments) : loopStart;
        const Grains delay = behaviour.delay(moment);
        if (delay > 0 && (roomy || !behaviour.isQuiet(moment)))
            delays.push_back(0);
        delays.push_back(delay);
        if (delay > 0 && roomy)
            delays.push_back(0);
        moments.resize(delays.size(), moment);
    }
    Behaviour result = withMoments(behaviour, moments, loopStart);
    result.delays = std::move(delays);
    for (int moment = 1; moment < result.length; ++moment) {
        if (moments[moment] == moments[moment - 1])
            quieten(result, moment);
    }
    return result;
}

Behaviour condensed(const Behaviour &behaviour)
{
    std::vector<int> moments;
    std::vector<Grains> delays;
    int loopStart = 0;
    for (int moment = 0; moment < behaviour.length; ++moment) {
        loopStart = moment == behaviour.loopStart ? count(moments) : loopStart;
        if (moment > 0 && moment != behaviour.loopStart && delays.back() > 0 && behaviour.delay(moment) > 0 &&
            areAlike(behaviour, moment - 1, moment)) {
            delays.back() += behaviour.delay(moment);
        } else {
            moments.push_back(moment);
            delays.push_back(behaviour.delay(moment));
        }
    }
    Behaviour result = withMoments(behaviour, moments, loopStart);
    result.delays = std::move(delays);
    return result;
}

Behaviour withMomentAt(Behaviour behaviour, Grains time)
{
    constexpr int mostAdded = 200;
    behaviour.spellOutDelays();
    std::vector<Grains> times = behaviour.times();
    if (const Grains missing = time - times[behaviour.loopStart];
        missing > 0 && behaviour.loopLength() == 1) {
        behaviour = unrolled(behaviour, behaviour.length, 1);
        behaviour.delays[behaviour.loopStart - 1] = missing;
        return behaviour;
    }
    const Grains rounds = (time - times[behaviour.loopStart]) / (times.back() - times[behaviour.loopStart]);
    if (rounds * behaviour.loopLength() > mostAdded)
        return behaviour;
    if (rounds > 0) {
        behaviour =
            unrolled(behaviour, behaviour.loopStart + static_cast<int>(rounds) * behaviour.loopLength(),
                     behaviour.loopLength());
        times = behaviour.times();
    }
    const int moment = static_cast<int>(std::ranges::upper_bound(times, time) - times.begin()) - 1;
    if (times[moment] < time)
        insertQuietMoment(behaviour, moment, time - times[moment]);
    return behaviour;
}

} // namespace fl
