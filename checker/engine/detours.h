// Finds a few steps to put into a lasso, between two of its states: a state in which to wait, or a round that
// restarts a timer and comes back, such as one more payment of a monthly rent.

#pragma once

#include "checker/engine/clause_template.h"
#include "checker/engine/sat_solver.h"

#include <map>
#include <utility>

namespace fl::engine {

class Detours
{
public:
    using State = std::vector<bool>;
    using Path = std::vector<State>;

    /// Only these parts bind. A state has the circuit's first `bits`. The others are leads, which a detour
    /// begins without.
    Detours(const Circuit &circuit, const std::vector<bool> &parts, int bits);

    /// A state that can come between these two any number of times, and in which no timer expires.
    const std::optional<State> &waitBetween(const State &from, const State &to);
    /// The states after `state` of a short way back to it, which restarts `timer` and none of `undisturbed`.
    /// Empty if there is none.
    Path roundFrom(const State &state, int timer, const std::vector<int> &undisturbed);

private:
    void unroll(int length);
    void assumeState(int moment, const State &state);
    bool solve();
    int firstOf(int moment) const { return moment == 0 ? m_frames[0].now : m_frames[moment - 1].next; }
    State stateAt(int moment);
    int restartOf(int timer, int step) const;
    Path searchRound(const State &state, int timer, const std::vector<int> &undisturbed, int length,
                     bool rests);
    void requireRoom(int condition, const State &start, int length, Grains longest);

    const Circuit &m_circuit;
    int m_bits;
    SatSolver m_solver;
    ClauseTemplate m_step;
    std::vector<ClauseTemplate::Frame> m_frames;
    /// A variable that is always true.
    int m_truth = 0;
    /// For each step, a variable that makes it change nothing.
    std::vector<int> m_waits;
    std::map<std::pair<State, State>, std::optional<State>> m_waitsFound;
};

} // namespace fl::engine
