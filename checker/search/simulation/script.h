// Lets a simulation complete an engine's lasso. The lasso obeys only the rules of its slice; the simulation
// repeats its events, and adds what all the other rules then demand.

#pragma once

#include "checker/search/simulation/choices.h"

namespace fl {

class Script
{
public:
    /// One that is over at once.
    Script() = default;
    /// The `elements` do as the lasso says, up to the end of its first round.
    Script(const Network &network, const Behaviour &lasso, const std::vector<Node> &elements);

    /// The values of facts at the first moment.
    const std::map<Node, int> &beginning() const { return m_beginning; }

    bool isEmpty() const { return m_steps.empty(); }
    bool isOver() const { return m_next == count(m_steps); }
    Grains nextTime() const { return isOver() ? none : m_steps[m_next].time; }
    /// At a moment at which actions finish: takes the next step if its time has come, and keeps the other
    /// elements still.
    bool follow(Choices &choices, Grains time) const;
    void advance(Grains time) { m_next += int(nextTime() == time); }

private:
    struct Step {
        Grains time = 0;
        /// To be made true.
        std::vector<Formula> atoms{};
    };

    std::vector<Node> m_elements;
    std::map<Node, int> m_beginning;
    std::vector<Step> m_steps;
    int m_next = 0;
};

} // namespace fl
