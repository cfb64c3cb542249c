// Greedy cuts, repeated until none is left or the budget is spent.

#include "checker/explain/shortening.h"

#include "model/behaviour/background_rules.h"
#include "model/behaviour/replay.h"

#include <numeric>

namespace fl {
namespace {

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
            cut = steadyFacts() || cut;
            cut = shortenDelays() || cut;
            cut = dropMoments() || cut;
            cut = startLoopEarlier() || cut;
        }
        return std::move(m_best);
    }

private:
    bool stillShows(Replay &replay) const
    {
        const auto all = [](const std::vector<int> &items, auto respects) {
            return std::all_of(items.begin(), items.end(), respects);
        };
        const auto obeys = [&](int index) {
            const RuleInstance &instance = m_theory.instances[index];
            return replay.satisfies((*m_evidence.rules)[instance.clause] == Force::Strict ? instance.strict
                                                                                          : instance.formula);
        };
        const std::map<int, Track> &tracks = replay.behaviour().tracks;
        return replay.isValid() && replay.satisfies(m_evidence.goal) && respectsTiming(replay) &&
               std::all_of(tracks.begin(), tracks.end(),
                           [&](const auto &track) { return respectsAction(replay, track.first); }) &&
               std::ranges::all_of(replay.behaviour().facts,
                                   [&](const auto &fact) { return respectsFact(replay, fact.first); }) &&
               all(replay.movedCounters(), [&](int i) { return respectsCounter(replay, i); }) &&
               all(m_evidence.intervals, [&](int i) { return respectsInterval(replay, i); }) &&
               all(m_evidence.sequences, [&](int i) { return respectsSequence(replay, i); }) &&
               all(m_evidence.exclusions, [&](int i) { return respectsExclusion(replay, i); }) &&
               all(m_evidence.instances, obeys);
    }

    /// A cut that makes the loop unroll further is no gain.
    bool adopt(Behaviour candidate)
    {
        m_budget -= qint64{candidate.length} * (count(candidate.tracks) + 1) + count(m_evidence.instances);
        // It must still be able to run beside the rest of the regulation.
        if (m_budget < 0 || (!candidate.delays.empty() && !isElastic(candidate) && isElastic(m_best)))
            return false;
        const int length = candidate.length;
        Replay replay(m_theory, std::move(candidate));
        if (replay.behaviour().length > length || !stillShows(replay))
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

    bool dropPerformances()
    {
        bool cut = false;
        for (const int action : actions()) {
            for (int last = m_best.length - 1; last > 0 && m_budget > 0; --last) {
                const std::vector<Phase> &phases = m_best.tracks[action].phases;
                if (phases[last] == Phase::NotHappening ||
                    (last + 1 < m_best.length && phases[last + 1] != Phase::NotHappening))
                    continue;
                Behaviour without = m_best;
                Track &track = without.tracks[action];
                for (int moment = last; track.phases[moment] != Phase::NotHappening; --moment)
                    track.phases[moment] = Phase::NotHappening;
                for (int moment = last;
                     moment < count(track.outputs) && track.phases[moment] != Phase::JustHappened; ++moment)
                    track.outputs[moment] = track.outputs[moment - 1];
                cut = adopt(std::move(without)) || cut;
            }
        }
        return cut;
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

} // namespace fl
