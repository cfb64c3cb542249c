// Timers for the bounded search, at a cost that does not depend on their lengths. The solver knows only, for
// two moments and a length, whether they are that far apart. Whether real times fit its answer is worked out
// afterwards, and if none do it learns why and tries again.

#pragma once

#include "checker/engine/circuit.h"
#include "checker/engine/sat_solver.h"
#include "checker/engine/schedule.h"

namespace fl::engine {

class BoundedTimes
{
public:
    /// `selectors` has one for each part of the circuit, or 0.
    BoundedTimes(const Circuit &circuit, SatSolver &solver, const std::vector<int> &selectors);

    /// `state` is the moment's first variable. `restarts` has a literal for each timer, but at the first
    /// moment.
    void addMoment(int state, const std::vector<int> &restarts);
    /// With `condition`, no timer is in mid-run at the moment, so that a loop can begin or end there.
    void requireRest(int condition, int moment);
    /// After the solver found a model: its delays. If it has none, the solver has learnt a clause.
    std::optional<std::vector<Grains>> delays();

    /// About how many literals a lasso of this length needs.
    std::int64_t sizeFor(std::int64_t length) const;

private:
    struct Moment {
        int state = 0;
        /// The step to it is between equal states, and so may take any time.
        int jumped = 0;
        /// For each earlier moment: some step since then has jumped.
        int jumpedSince = 0;
        /// For each length and each earlier moment: it is at least that far back.
        int far = 0;
        std::vector<int> restarts{};
        /// For each timer and each earlier moment: it has not restarted since.
        int undisturbed = 0;
    };

    int far(int from, int to, int length) const;
    int tick(int moment) const { return m_moments[moment].state + m_circuit.tick / 4; }
    int expired(int timer, int moment) const
    {
        return m_moments[moment].state + m_circuit.timers[timer].expiredBit;
    }
    bool holds(int literal) { return m_solver.isTrue(std::abs(literal)) == (literal > 0); }
    void relateDistances(int to);
    void runTimer(int timer, int to);
    void addGapsOfSteps(std::vector<Gap> &gaps);
    void addGapsOfTimer(int timer, std::vector<Gap> &gaps);

    const Circuit &m_circuit;
    SatSolver &m_solver;
    const std::vector<int> &m_selectors;
    /// The distinct lengths, sorted, and the place of each timer's among them.
    std::vector<Grains> m_lengths;
    std::vector<int> m_lengthOf;
    std::vector<Moment> m_moments;
};

} // namespace fl::engine
