// Greedily cuts pieces out of a behaviour while it still replays as evidence, until no cut is left or the
// budget is spent.

#include "checker/explain/shortening.h"

#include "model/behaviour/background_rules.h"

#include <numeric>

namespace fl {
namespace {

struct Performance {
    int action = none;
    int last = 0;
};

Behaviour without(Behaviour behaviour, Performance performance)
{
    Track &track = behaviour.tracks[performance.action];
    for (int moment = performance.last; track.phases[moment] != Phase::NotHappening; --moment)
        track.phases[moment] = Phase::NotHappening;
    if (!track.amounts.empty())
        track.amounts[performance.last] = 0;
    for (int moment = performance.last;
         moment < count(track.outputs) && track.phases[moment] != Phase::JustHappened; ++moment)
        track.outputs[moment] = track.outputs[moment - 1];
    return behaviour;
}

void stopFrom(Track &track, int moment)
{
    while (track.phases[moment - 1] == Phase::Happening)
        --moment;
    std::fill(track.phases.begin() + moment, track.phases.end(), Phase::NotHappening);
    if (!track.outputs.empty())
        std::fill(track.outputs.begin() + moment, track.outputs.end(), track.outputs[moment - 1]);
    if (!track.amounts.empty())
        std::fill(track.amounts.begin() + moment, track.amounts.end(), 0);
}

class Shortener
{
public:
    Shortener(const Theory &theory, const Evidence &evidence)
        : m_theory(theory), m_evidence(evidence), m_best(*evidence.behaviour)
    {
    }

    Behaviour run()
    {
        for (bool cut = true; cut;) {
            cut = dropActions();
            cut = dropPerformances() || cut;
            cut = calmLoop() || cut;
            cut = steadyFacts() || cut;
            cut = shortenDelays() || cut;
            cut = dropMoments() || cut;
            cut = startLoopEarlier() || cut;
            cut = cut || dropPairs();
        }
        return std::move(m_best);
    }

private:
    /// A cut that makes the loop unroll further is no gain.
    bool adopt(Behaviour candidate)
    {
        m_budget -= qint64{candidate.length} * (count(candidate.tracks) + 1) + count(m_evidence.instances);
        // It must still be able to run beside the rest of the regulation.
        if (m_budget < 0 || (!candidate.delays.empty() && !isElastic(candidate) && isElastic(m_best)))
            return false;
        if (weightOf(m_theory, candidate).forEver > weightOf(m_theory, m_best).forEver)
            return false;
        const int length = candidate.length;
        Replay replay(m_theory, std::move(candidate));
        if (replay.behaviour().length > length || !stillShows(m_evidence, replay))
            return false;
        m_best = replay.behaviour();
        return true;
    }

    std::vector<int> actions() const
    {
        std::vector<int> moving;
        for (const auto &[action, track] : m_best.tracks)
            moving.push_back(action);
        return moving;
    }

    bool dropActions()
    {
        bool cut = false;
        for (const int action : actions()) {
            Behaviour without = m_best;
            without.tracks.erase(action);
            cut = adopt(std::move(without)) || cut;
        }
        return cut;
    }

    /// Each with its last moment, the latest first.
    std::vector<Performance> performances() const
    {
        std::vector<Performance> all;
        for (const auto &[action, track] : m_best.tracks) {
            for (int last = m_best.length - 1; last > 0; --last) {
                if (track.phases[last] != Phase::NotHappening &&
                    (last + 1 == m_best.length || track.phases[last + 1] == Phase::NotHappening))
                    all.push_back({action, last});
            }
        }
        return all;
    }

    bool dropPerformances()
    {
        bool cut = false;
        for (const Performance performance : performances())
            cut = (m_budget > 0 && adopt(without(m_best, performance))) || cut;
        return cut;
    }

    /// What opens an interval and what closes it, or what is borrowed and returned, can often go only
    /// together.
    bool dropPairs()
    {
        constexpr int mostPerformances = 30;
        const std::vector<Performance> all = performances();
        for (int one = 0; one < count(all) && count(all) <= mostPerformances; ++one) {
            for (int other = one + 1; other < count(all); ++other) {
                if (adopt(without(without(m_best, all[one]), all[other])))
                    return true;
            }
        }
        return false;
    }

    /// What is needed once need not go on for ever: the first round of the loop keeps it, and the others do
    /// not.
    bool calmLoop()
    {
        std::vector<int> restless;
        for (const auto &[action, track] : m_best.tracks) {
            if (!m_theory.isOfCalendar(action) &&
                std::find(track.phases.begin() + m_best.loopStart, track.phases.end(), Phase::JustHappened) !=
                    track.phases.end())
                restless.push_back(action);
        }
        const auto calms = [this](const std::vector<int> &actions) {
            Behaviour calmer = unrolled(m_best, m_best.length, m_best.loopLength());
            for (const int action : actions)
                stopFrom(calmer.tracks[action], calmer.loopStart);
            return adopt(std::move(calmer));
        };
        return (restless.size() > 1 && calms(restless)) ||
               std::ranges::any_of(restless, [&](int action) { return m_budget > 0 && calms({action}); });
    }

    /// A fact is dropped, or else keeps each of its values for as long as it can.
    bool steadyFacts()
    {
        bool cut = false;
        for (const auto &[fact, values] : std::map(m_best.facts)) {
            Behaviour steadier = m_best;
            steadier.facts.erase(fact);
            if (adopt(steadier)) {
                cut = true;
                continue;
            }
            for (int begin = m_best.length - 1; begin > 0 && m_budget > 0; --begin)
                cut = removeChange(fact, begin, true) || removeChange(fact, begin, false) || cut;
        }
        return cut;
    }

    /// The value before the change goes on, or else the value after it is there already.
    bool removeChange(int fact, int moment, bool keepsEarlier)
    {
        const std::vector<int> &values = m_best.facts[fact];
        if (moment >= m_best.length || values[moment] == values[moment - 1])
            return false;
        Behaviour steadier = m_best;
        const int first = keepsEarlier ? moment : moment - 1;
        for (int other = first; other >= 0 && other < m_best.length && values[other] == values[first];
             other += keepsEarlier ? 1 : -1)
            steadier.facts[fact][other] = values[keepsEarlier ? moment - 1 : moment];
        return adopt(std::move(steadier));
    }

    bool shortenDelays()
    {
        bool cut = false;
        for (int moment = 0; moment < count(m_best.delays); ++moment) {
            // Mostly no time at all is needed, or else all of it.
            for (Grains least = 0, tries = 0; moment < m_best.length && least < m_best.delays[moment];
                 ++tries) {
                Behaviour sooner = m_best;
                const Grains most = m_best.delays[moment];
                const Grains tried = sooner.delays[moment] = tries == 0   ? 0
                                                             : tries == 1 ? most - 1
                                                                          : (least + most) / 2;
                if (adopt(std::move(sooner)))
                    cut = true;
                else
                    least = tried + 1;
            }
        }
        return cut;
    }

    /// The moment before the gap takes over the time of those that are cut.
    bool adoptKeepingTime(Behaviour candidate, int before, Grains lost)
    {
        if (adopt(candidate))
            return true;
        if (lost == 0)
            return false;
        candidate.delays[before] += lost;
        return adopt(std::move(candidate));
    }

    bool dropMoments()
    {
        // Long enough for an interval to open and close, or a counter to go up and down.
        constexpr int longestCut = 6;
        bool cut = false;
        for (int size = 1; size <= longestCut; ++size) {
            for (int begin = m_best.length - size; begin > 0 && m_budget > 0; --begin) {
                const int end = begin + size;
                const int loopStart = m_best.loopStart - std::clamp(m_best.loopStart - begin, 0, size);
                if (end > m_best.length || loopStart >= m_best.length - size)
                    continue;
                std::vector<int> kept;
                for (int moment = 0; moment < m_best.length; ++moment) {
                    if (moment < begin || moment >= end)
                        kept.push_back(moment);
                }
                const Grains lost = m_best.delays.empty()
                                        ? 0
                                        : std::accumulate(m_best.delays.begin() + begin,
                                                          m_best.delays.begin() + end, Grains{0});
                cut = adoptKeepingTime(withMoments(m_best, kept, loopStart), begin - 1, lost) || cut;
            }
        }
        return cut;
    }

    bool startLoopEarlier()
    {
        if (m_best.loopStart == 0 || m_best.length == 1)
            return false;
        std::vector<int> kept(m_best.length - 1);
        std::iota(kept.begin(), kept.end(), 0);
        return adoptKeepingTime(withMoments(m_best, kept, m_best.loopStart - 1), m_best.length - 2,
                                m_best.delays.empty() ? 0 : 1);
    }

    const Theory &m_theory;
    const Evidence &m_evidence;
    Behaviour m_best;
    /// In moments of one track: a few tenths of a second at the most.
    qint64 m_budget = 6000000;
};

} // namespace

Behaviour shortened(const Theory &theory, const Evidence &evidence)
{
    return Shortener(theory, evidence).run();
}

bool stillShows(const Evidence &evidence, Replay &replay)
{
    const auto all = [](const std::vector<int> &items, auto respects) {
        return std::all_of(items.begin(), items.end(), respects);
    };
    const auto obeys = [&](int index) {
        const RuleInstance &instance = replay.theory().instances[index];
        return replay.satisfies((*evidence.rules)[instance.clause] == Force::Strict ? instance.strict
                                                                                    : instance.formula);
    };
    const std::map<int, Track> &tracks = replay.behaviour().tracks;
    return replay.isValid() && replay.satisfies(evidence.goal) && replay.satisfies(evidence.beginning) &&
           respectsTiming(replay) &&
           std::all_of(tracks.begin(), tracks.end(),
                       [&](const auto &track) { return respectsAction(replay, track.first); }) &&
           std::ranges::all_of(replay.behaviour().facts,
                               [&](const auto &fact) { return respectsFact(replay, fact.first); }) &&
           all(replay.movedCounters(), [&](int i) { return respectsCounter(replay, i); }) &&
           all(evidence.intervals, [&](int i) { return respectsInterval(replay, i); }) &&
           all(evidence.sequences, [&](int i) { return respectsSequence(replay, i); }) &&
           all(evidence.exclusions, [&](int i) { return respectsExclusion(replay, i); }) &&
           all(evidence.instances, obeys);
}

Weight weightOf(const Theory &theory, const Behaviour &behaviour)
{
    Weight weight;
    for (const auto &[action, track] : behaviour.tracks) {
        weight.acts += static_cast<int>(std::ranges::count(track.phases, Phase::JustHappened));
        if (!theory.isOfCalendar(action))
            weight.forEver += static_cast<int>(std::count(track.phases.begin() + behaviour.loopStart,
                                                          track.phases.end(), Phase::JustHappened));
    }
    return weight;
}

} // namespace fl
