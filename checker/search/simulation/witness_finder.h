// Answers questions by simulation, with no engine: one at a time, or many by one behaviour. It can only ever
// say "possible", and says so only of a behaviour that has passed replay.

#pragma once

#include "checker/search/simulation/simulator.h"
#include "model/behaviour/replay.h"

namespace fl {

/// A witness for the whole regulation, and its replay, on which any formula can be judged.
struct Showing {
    WitnessPtr witness{};
    std::unique_ptr<Replay> replay{};
};

class WitnessFinder
{
public:
    explicit WitnessFinder(const Network &network) : m_network(network), m_simulator(network) {}

    /// Null, with the rules that stood in the way in `obstacles`, if the simulation finds none.
    WitnessPtr witnessOf(const Question &question, std::vector<Node> &obstacles, const Script &script = {});
    /// For each question a witness or null. They have no seeds, and one baseline.
    std::vector<WitnessPtr> witnessesOf(const std::vector<const Question *> &questions,
                                        const std::function<bool()> &isCancelled);
    /// For a plan that is `whole`. Its witness is null if there is none.
    Showing show(const Plan &plan);

private:
    void answerTogether(const std::vector<const Question *> &questions, const Rules &lenient,
                        std::vector<int> &group, std::vector<WitnessPtr> &witnesses);

    const Network &m_network;
    Simulator m_simulator;
};

} // namespace fl
