// Stores a track only for each action that has moved. To be replayed, a beginning gets a last moment that
// repeats for ever with nothing happening.

#include "checker/search/exploration/beginning.h"

#include <numeric>

namespace fl {

Beginning::Beginning(const Background &background, const Behaviour &behaviour, int lastMoment)
    : m_background(&background)
{
    std::vector<int> moments(lastMoment + 1);
    std::iota(moments.begin(), moments.end(), 0);
    m_behaviour = withMoments(behaviour, moments, 0);
    if (!m_behaviour.delays.empty())
        m_behaviour.delays.back() = 0;
}

int Beginning::fact(int index) const
{
    const auto found = m_behaviour.facts.find(index);
    return found == m_behaviour.facts.end() ? m_background->facts[index].minimum : found->second.back();
}

void Beginning::changeFact(int fact, int value, bool alongside)
{
    const Fact &declared = m_background->facts[fact];
    if (!alongside && !declared.fixed)
        step();
    std::vector<int> &values =
        m_behaviour.facts.try_emplace(fact, m_behaviour.length, declared.minimum).first->second;
    std::fill(declared.fixed ? values.begin() : values.end() - 1, values.end(), value);
}

void Beginning::wait(Grains time)
{
    if (!isQuiet())
        step();
    m_behaviour.delays.resize(m_behaviour.length);
    m_behaviour.delays.back() = time;
    step();
}

/// Gives the action its result and its amount at the last moment.
void Beginning::finish(const PhaseChange &move)
{
    Track &track = trackOf(move.action);
    if (move.output != none)
        track.outputs.back() = move.output;
    if (move.amount != none) {
        track.amounts.resize(m_behaviour.length);
        track.amounts.back() = move.amount;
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
        if (!track.amounts.empty())
            track.amounts.push_back(0);
    }
    for (auto &[fact, values] : m_behaviour.facts)
        values.push_back(values.back());
    if (!m_behaviour.delays.empty())
        m_behaviour.delays.push_back(0);
    for (const PhaseChange &move : moves) {
        Track &track = trackOf(move.action);
        track.phases.back() = move.phase;
        finish(move);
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
    finish(move);
    return true;
}

Behaviour Beginning::standingStill() const
{
    Beginning still = *this;
    if (!isQuiet())
        still.step();
    still.m_behaviour.loopStart = still.lastMoment();
    if (!still.m_behaviour.delays.empty())
        still.m_behaviour.delays.back() = 1;
    return std::move(still.m_behaviour);
}

} // namespace fl
