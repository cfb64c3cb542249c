// A finite beginning of a behaviour, built one moment at a time. It knows how actions move and nothing else
// of the background, so Replay must judge what it makes.

#pragma once

#include "model/behaviour/behaviour.h"
#include "model/logic/theory.h"

namespace fl {

/// One action going to its next phase.
struct PhaseChange {
    int action = none;
    Phase phase = Phase::Happening;
    /// The result, for an action with output values that finishes.
    int output = none;
    /// The amount, for an action with an amount that finishes.
    int amount = none;
};

class Beginning
{
public:
    /// Only the first moment.
    explicit Beginning(const Background &background) : m_background(&background) {}
    /// Moments 0 to `lastMoment` of a behaviour.
    Beginning(const Background &background, const Behaviour &behaviour, int lastMoment);

    int lastMoment() const { return m_behaviour.length - 1; }
    Phase phase(int action) const;
    bool isQuiet() const { return m_behaviour.isQuiet(lastMoment()); }

    /// Adds a moment. An action with no move goes on as it is, unless it has just finished.
    void step(const std::vector<PhaseChange> &moves = {});
    /// Adds the moments that it takes for an action to reach the move's phase.
    void carryOut(const PhaseChange &move);
    /// Rewrites the last two moments so that the action finishes at the last. False if it cannot.
    bool finishAlongside(const PhaseChange &move);

    /// Adds a moment at which the fact changes, or with `alongside` changes it at the last. A fixed fact
    /// changes
    /// from the start.
    void changeFact(int fact, int value, bool alongside);
    /// Adds a moment that much later.
    void wait(Grains time);
    int fact(int index) const;

    /// The behaviour in which nothing more happens.
    Behaviour standingStill() const;

private:
    Track &trackOf(int action);
    void finish(const PhaseChange &move);

    const Background *m_background;
    Behaviour m_behaviour;
};

} // namespace fl
