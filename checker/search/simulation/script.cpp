// Each moment of the lasso at which an action finishes or a fact changes becomes one round of the simulation.

#include "checker/search/simulation/script.h"

namespace fl {

Script::Script(const Network &network, const Behaviour &lasso, const std::vector<Node> &elements)
{
    std::ranges::copy_if(elements, std::back_inserter(m_elements), [&](Node node) {
        return network.kind(node) == NodeKind::Action || network.kind(node) == NodeKind::Fact;
    });
    for (const auto &[fact, values] : lasso.facts)
        m_beginning[network.node(NodeKind::Fact, fact)] = values[0];
    const std::vector<Grains> times = lasso.times();
    for (int moment = 1; moment < lasso.length; ++moment) {
        Step step{network.theory().hasTerms() ? times[moment] : 0};
        for (const auto &[fact, values] : lasso.facts) {
            if (values[moment] != values[moment - 1])
                step.atoms.push_back({.op = Op::Fact, .element = fact, .value = values[moment]});
        }
        for (const auto &[action, track] : lasso.tracks) {
            if (track.phases[moment] != Phase::JustHappened)
                continue;
            step.atoms.push_back({.op = Op::Finished, .element = action});
            if (!track.outputs.empty())
                step.atoms.push_back({.op = Op::Output, .element = action, .value = track.outputs[moment]});
            else if (!track.amounts.empty())
                step.atoms.push_back({.op = Op::Amount, .element = action, .value = track.amounts[moment]});
        }
        if (!step.atoms.empty())
            m_steps.push_back(std::move(step));
    }
}

bool Script::follow(Choices &choices, Grains time) const
{
    if (nextTime() == time && !std::ranges::all_of(m_steps[m_next].atoms, [&](const Formula &atom) {
            return choices.setAtom(atom, true);
        }))
        return false;
    for (const Node element : m_elements)
        choices.pin(element);
    return true;
}

} // namespace fl
