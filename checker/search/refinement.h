// Puts one question to an engine. It starts from the slice that the goal reads, replays the lasso that
// comes back against the whole regulation, adds the nodes that it breaks, and asks again.

#pragma once

#include "checker/search/memory.h"
#include "checker/search/question.h"
#include "checker/search/simulation/witness_finder.h"
#include "checker/search/slice.h"
#include "checker/search/switches.h"

namespace fl {

class Refinement
{
public:
    /// With no memory, the engine is always asked.
    Refinement(const Network &network, const Question &question, Memory *memory, Switches shortcuts);

    /// Begins with the rules that a simulation ran into, and lets simulations complete what the engine finds.
    void simulateFrom(const std::vector<Node> &obstacles);
    Answer run(Backend &backend, const Cancellation &cancellation);
    /// After "impossible": the nodes that the proof used.
    const std::vector<Node> &proof() const { return m_proof; }
    int engineRuns() const { return m_engineRuns; }

private:
    std::shared_ptr<const Reply> solve(const TransitionSystem &system, Backend &backend,
                                       const Cancellation &cancellation);
    Answer proved(const Proof &proof, Backend &backend);
    WitnessPtr besideDisplaced(const Behaviour &behaviour, const Ruling &alone) const;
    std::vector<Node> nearestOf(std::vector<Node> obstacles) const;
    void widen(const std::vector<Node> &nodes);

    const Network &m_network;
    const Question &m_question;
    Memory *m_memory;
    Switches m_shortcuts;
    std::vector<Node> m_support;
    Slice m_slice;
    bool m_simulates = false;
    std::optional<WitnessFinder> m_finder;
    std::vector<Node> m_proof;
    int m_engineRuns = 0;
};

} // namespace fl
