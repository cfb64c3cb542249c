// Only the actions that have moved have tracks. A last quiet moment that loops makes it a whole behaviour.

#include "views/timeline/beginning.h"

namespace fl {

Beginning::Beginning(const Background &background, const Behaviour &behaviour, int lastMoment)
    : m_background(&background), m_behaviour(behaviour)
{
    m_behaviour.length = lastMoment + 1;
    for (auto &[action, track] : m_behaviour.tracks) {
        track.phases.resize(m_behaviour.length);
        if (!track.outputs.empty())
            track.outputs.resize(m_behaviour.length);
    }
}

Phase Beginning::phase(int action) const
{
    const auto found = m_behaviour.tracks.find(action);
    return found == m_behaviour.tracks.end() ? Phase::NotHappening : found->second.phases.back();
}

Track &Beginning::trackOf(int action)
{
    Track &track = m_behaviour.tracks[action];
    if (track.phases.empty()) {
        track.phases.assign(m_behaviour.length, Phase::NotHappening);
        if (m_background->actions[action].outputs > 0)
            track.outputs.assign(m_behaviour.length, m_background->outputsStartSet ? 0 : none);
    }
    return track;
}

void Beginning::step(const std::vector<PhaseChange> &moves)
{
    ++m_behaviour.length;
    for (auto &[action, track] : m_behaviour.tracks) {
        const Phase phase = track.phases.back();
        track.phases.push_back(phase == Phase::JustHappened ? Phase::NotHappening : phase);
        if (!track.outputs.empty())
            track.outputs.push_back(track.outputs.back());
    }
    for (const PhaseChange &move : moves) {
        Track &track = trackOf(move.action);
        track.phases.back() = move.phase;
        if (move.output != none)
            track.outputs.back() = move.output;
    }
}

void Beginning::carryOut(const PhaseChange &move)
{
    // With one action at a time, ceasing to have just happened takes up a step.
    if (phase(move.action) == Phase::JustHappened || (m_background->oneAtATime && !isQuiet()))
        step();
    if (phase(move.action) == Phase::NotHappening)
        step({{move.action, Phase::Happening}});
    if (move.phase == Phase::JustHappened)
        step({move});
}

bool Beginning::finishAlongside(const PhaseChange &move)
{
    const int last = lastMoment();
    Track &track = trackOf(move.action);
    if (last < 2 || track.phases[last] == Phase::JustHappened ||
        track.phases[last - 1] == Phase::JustHappened || track.phases[last - 2] == Phase::JustHappened)
        return false;
    track.phases[last - 1] = Phase::Happening;
    track.phases[last] = Phase::JustHappened;
    if (move.output != none)
        track.outputs[last] = move.output;
    return true;
}

Behaviour Beginning::standingStill() const
{
    Beginning still = *this;
    if (!isQuiet())
        still.step();
    still.m_behaviour.loopStart = still.lastMoment();
    return std::move(still.m_behaviour);
}

} // namespace fl
