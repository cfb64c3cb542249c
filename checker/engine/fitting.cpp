// A step between equal states is a wait, and may take any time. Any other takes a grain at most. While the
// bounds form a cycle, one of its deadlines is met more often, until the cycle no longer gains time.

#include "checker/engine/fitting.h"

#include "checker/engine/slack.h"

#include <limits>

namespace fl::engine {

namespace {

constexpr int mostRepairs = 16;
/// The replay takes no more than `longestBehaviour`, and adds moments of its own.
constexpr int mostMoments = 150000;

class Fitter
{
public:
    Fitter(const BitLasso &lasso, const Circuit &circuit, const std::vector<bool> &parts, Detours &detours)
        : m_circuit(circuit), m_parts(parts), m_detours(detours)
    {
        Path states = lasso.states;
        for (State &state : states) {
            state.resize(circuit.bits);
            state[circuit.tick / 4] = false;
        }
        for (int moment = 0; moment < count(states); ++moment) {
            if (moment == lasso.loopStart)
                m_lasso.loopStart = count(m_lasso.states);
            m_lasso.states.push_back(states[moment]);
            addWait(m_lasso.states, states[lasso.fold(moment + 1)]);
        }
    }

    Fitting run()
    {
        for (int repairs = 0; repairs < mostRepairs; ++repairs) {
            const int moments = momentsIn(m_lasso, 2);
            const std::vector<Bound> bounds = exactBounds(moments);
            const std::vector<Bound> cycle = cycleAmong(bounds, moments);
            if (!cycle.empty()) {
                if (!lengthen(cycle))
                    return {std::move(m_lasso), cycle, m_isTooLong};
            } else if (const std::optional<std::vector<Grains>> times = periodicTimes(bounds, moments)) {
                return {withDelays(*times)};
            } else if (!peelRound()) {
                break;
            }
        }
        return {std::move(m_lasso)};
    }

private:
    using State = Detours::State;
    using Path = Detours::Path;

    const State &stateAt(int moment) const { return m_lasso.states[m_lasso.fold(moment)]; }
    bool waitsAt(int moment) const { return stateAt(moment) == stateAt(moment + 1); }

    /// Lets time pass between the end of the path and `next`, if it can.
    void addWait(Path &path, const State &next)
    {
        if (path.back() == next)
            return;
        if (const std::optional<State> &wait = m_detours.waitBetween(path.back(), next))
            path.insert(path.end(), *wait == path.back() || *wait == next ? 1 : 2, *wait);
    }

    std::vector<Bound> exactBounds(int moments) const
    {
        std::vector<Bound> bounds = boundsOf(m_lasso, moments, m_circuit);
        std::erase_if(bounds, [](const Bound &bound) { return bound.isFine; });
        for (int moment = 0; moment + 1 < moments; ++moment) {
            if (!waitsAt(moment))
                bounds.push_back({{moment + 1, moment, -1}});
        }
        return bounds;
    }

    /// Times for two rounds of the loop, of which the second repeats the first. Each cycle that a period
    /// fails on says how much longer it has to be, or else that it is too long already.
    std::optional<std::vector<Grains>> periodicTimes(const std::vector<Bound> &bounds, int moments) const
    {
        const int round = m_lasso.loopLength();
        for (Grains period = 1;;) {
            std::vector<Gap> gaps;
            for (int moment = m_lasso.loopStart; moment + round < moments; ++moment) {
                gaps.push_back({moment, moment + round, period, count(gaps) + 1});
                gaps.push_back({moment + round, moment, -period, count(gaps) + 1});
            }
            const int ofPeriod = count(gaps);
            for (const Bound &bound : bounds)
                gaps.push_back({bound.gap.from, bound.gap.to, bound.gap.time, count(gaps) + 1});
            Schedule schedule = earliestSchedule(moments, gaps);
            if (schedule.times)
                return std::move(schedule.times);
            Grains gain = 0;
            int periodsBack = 0;
            for (const int reason : schedule.conflict) {
                const Grains time = gaps[reason - 1].time;
                gain += time;
                periodsBack += reason > ofPeriod ? 0 : time < 0 ? 1 : -1;
            }
            if (periodsBack <= 0)
                return std::nullopt;
            period += (gain + periodsBack - 1) / periodsBack;
        }
    }

    /// The loop's first round may need other times than the rest. It becomes part of the beginning, once.
    bool peelRound()
    {
        if (std::exchange(m_isPeeled, true))
            return false;
        const Path round(m_lasso.states.begin() + m_lasso.loopStart, m_lasso.states.end());
        m_lasso.loopStart = count(m_lasso.states);
        append(m_lasso.states, round);
        return true;
    }

    /// A wait that takes no time is left out.
    BitLasso withDelays(const std::vector<Grains> &times) const
    {
        BitLasso lasso;
        for (int moment = 0; moment < count(m_lasso.states); ++moment) {
            const Grains delay = times[moment + 1] - times[moment];
            if (moment == m_lasso.loopStart)
                lasso.loopStart = count(lasso.states);
            if (delay == 0 && waitsAt(moment))
                continue;
            lasso.states.push_back(stateAt(moment));
            lasso.states.back()[m_circuit.tick / 4] = delay > 0;
            lasso.delays.push_back(delay);
        }
        return lasso;
    }

    /// Tries the deadlines of the cycle, longest first: a round of that one often meets the others too.
    bool lengthen(const std::vector<Bound> &cycle)
    {
        std::vector<std::pair<Grains, int>> deadlines;
        for (const Bound &bound : cycle) {
            if (bound.timer != none && bound.isDeadline() && bound.gap.time < 0)
                deadlines.emplace_back(bound.gap.time, bound.timer);
        }
        sortUnique(deadlines);
        return std::ranges::any_of(deadlines, [&](const auto &deadline) {
            // A round may be unable to take less than the timer's length, so too many are worse than too few.
            const int timer = deadline.second;
            const Grains rounds = std::max<Grains>(1, gainOf(cycle) / m_circuit.timers[timer].length - 1);
            const std::vector<Place> places = placesFor(timer, cycle);
            return addRounds(timer, rounds, roomiestOf(places, timer)) || addRounds(timer, rounds, places);
        });
    }

    /// A wait during a run of a timer, and the timers that the cycle needs to run out and that are running
    /// then.
    struct Place {
        int moment = 0;
        std::vector<int> awaited{};
    };

    /// Where the cycle awaits no timer, a round would make no room.
    std::vector<Place> placesFor(int timer, const std::vector<Bound> &cycle) const
    {
        std::map<int, std::vector<int>> awaited;
        for (const Bound &bound : cycle) {
            for (int moment = bound.gap.from; bound.timer != none && moment < bound.gap.to; ++moment) {
                if (waitsAt(moment))
                    awaited[moment].push_back(bound.timer);
            }
        }
        std::vector<Place> places;
        for (const Bound &bound : cycle) {
            if (bound.timer != timer || !bound.isDeadline())
                continue;
            for (auto wait = awaited.lower_bound(bound.gap.to);
                 wait != awaited.end() && wait->first < bound.gap.from; ++wait)
                places.push_back({wait->first, wait->second});
        }
        std::ranges::stable_sort(places, {}, &Place::moment);
        return places;
    }

    /// Those at which the shortest other deadline that is running is longest.
    std::vector<Place> roomiestOf(std::vector<Place> places, int timer) const
    {
        const auto roomAt = [&](const Place &place) {
            const State &state = stateAt(place.moment);
            Grains room = std::numeric_limits<Grains>::max();
            for (const BitTimer &other : m_circuit.timers) {
                if (&other != &m_circuit.timers[timer] && other.kind != Timer::Kind::NeverEarly &&
                    !state[other.expiredBit] && !m_circuit.holds(other.restarts, state, state))
                    room = std::min(room, other.length);
            }
            return room;
        };
        const Grains most = places.empty() ? 0 : roomAt(std::ranges::max(places, {}, roomAt));
        std::erase_if(places, [&](const Place &place) { return roomAt(place) < most; });
        return places;
    }

    /// Spreads them evenly over the places that have one.
    bool addRounds(int timer, Grains rounds, std::vector<Place> places)
    {
        constexpr int mostMisses = 8;
        std::multimap<int, const Path *> added;
        int moments = count(m_lasso.states);
        for (int misses = 0; count(added) < rounds;) {
            if (places.empty() || misses > mostMisses)
                return false;
            const auto place = places.begin() + (2 * count(added) + 1) * Grains{count(places)} / (2 * rounds);
            const Path &round = roundAt(*place, timer);
            if (round.empty()) {
                const State state = stateAt(place->moment);
                std::erase_if(places, [&](const Place &other) { return stateAt(other.moment) == state; });
                ++misses;
                continue;
            }
            if (moments + (rounds - count(added)) * count(round) > mostMoments) {
                m_isTooLong = true;
                return false;
            }
            added.emplace(m_lasso.fold(place->moment), &round);
            moments += count(round);
        }
        BitLasso longer;
        for (int moment = 0; moment < count(m_lasso.states); ++moment) {
            if (moment == m_lasso.loopStart)
                longer.loopStart = count(longer.states);
            longer.states.push_back(stateAt(moment));
            for (auto [round, end] = added.equal_range(moment); round != end; ++round)
                append(longer.states, *round->second);
        }
        m_lasso = std::move(longer);
        return true;
    }

    /// With its waits, the first of them at the state that it leaves and comes back to.
    const Path &roundAt(const Place &place, int timer)
    {
        const State &state = stateAt(place.moment);
        const auto [entry, isNew] = m_rounds.try_emplace({state, timer, place.awaited});
        Path steps = isNew ? m_detours.roundFrom(state, timer, place.awaited) : Path();
        if (steps.empty())
            return entry->second;
        steps.insert(steps.begin(), state);
        steps.pop_back();
        steps = withSlack({std::move(steps)}, m_circuit, m_parts).states;
        steps.push_back(state);
        Path &round = entry->second = {state};
        for (const State &next : steps) {
            if (count(round) > 1)
                addWait(round, next);
            if (next != round.back())
                round.push_back(next);
        }
        return entry->second;
    }

    const Circuit &m_circuit;
    const std::vector<bool> &m_parts;
    Detours &m_detours;
    BitLasso m_lasso;
    bool m_isPeeled = false;
    bool m_isTooLong = false;
    std::map<std::tuple<State, int, std::vector<int>>, Path> m_rounds;
};

} // namespace

Fitting fitTimes(const BitLasso &lasso, const Circuit &circuit, const std::vector<bool> &parts,
                 Detours &detours)
{
    return Fitter(lasso, circuit, parts, detours).run();
}

} // namespace fl::engine
