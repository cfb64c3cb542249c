// A plan is played several times. After a dead end the next play drops an aim, lets it wait, or puts duties
// off.

#include "checker/search/simulation/simulator.h"

namespace fl {

void Simulator::join(const Witness *component)
{
    if (m_plan->whole || component == nullptr || contains(m_joined, component))
        return;
    m_joined.push_back(component);
    append(m_restless, component->restless);
    sortUnique(m_restless);
}

bool Simulator::joinDisplaced()
{
    const std::size_t before = m_restless.size();
    for (const Witness *component : m_promises.displaced)
        join(component);
    for (const Node element : m_plan->whole ? std::vector<Node>() : m_history.changed()) {
        join(m_plan->baseline->componentAt(element));
        for (const Node read : m_network.support(element))
            join(m_plan->baseline->componentAt(read));
    }
    return m_restless.size() > before;
}

void Simulator::noteObstacles(int reason)
{
    std::vector<int> all = m_choices.obstacles;
    all.push_back(reason);
    sortUnique(all);
    for (int each : all) {
        for (; each != none && !std::exchange(m_promises.reasons[each].noted, true);
             each = m_promises.reasons[each].parent) {
            if (m_promises.reasons[each].rule != none)
                m_obstacles.push_back(m_promises.reasons[each].rule);
        }
    }
}

/// With one aim there is no point in going on without it.
bool Simulator::isStuck() const
{
    return count(m_dropped) <= 1 &&
           (!m_promises.failures.empty() || (!m_dropped.empty() && m_promises.reasons[theAim].lost));
}

/// Whether the play has shown a reason to play again otherwise.
bool Simulator::learn()
{
    bool changed = joinDisplaced();
    for (const auto &[fact, value] : m_choices.fromTheStart)
        changed = m_fixed.emplace(fact, value).second || changed;
    if (changed)
        return true;
    if (m_spoilt != none && m_waiting != Waiting::Tried) {
        m_waiting = m_waiting == Waiting::Untried ? Waiting::Now : Waiting::Tried;
        if (m_waiting == Waiting::Now)
            return isStuck();
    }
    const std::size_t putOff = m_putOff.size();
    std::ranges::copy_if(m_obstacles, std::back_inserter(m_putOff),
                         [this](Node rule) { return m_network.isTimed(rule); });
    sortUnique(m_putOff);
    if (m_plan->whole)
        m_putOffInWhole = m_putOff;
    if (count(m_dropped) > 1) {
        for (const int failure : m_promises.failures) {
            if (const int aim = m_promises.reasons[failure].aim; aim != none && !m_dropped[aim])
                changed = m_dropped[aim] = true;
        }
        return changed;
    }
    return isStuck() && (m_putOff.size() > putOff || (!m_putOff.empty() && !std::exchange(m_breaches, true)));
}

Simulation Simulator::run(const Plan &plan)
{
    constexpr int mostTries = 7;
    m_plan = &plan;
    m_joined.clear();
    m_restless = plan.whole ? m_allRestless : plan.seeds;
    m_dropped.assign(plan.goals.size() + plan.poses.size(), false);
    m_fixed = plan.script.beginning();
    m_obstacles.clear();
    m_putOff = plan.whole ? m_putOffInWhole : std::vector<Node>();
    m_breaches = false;
    m_spoilt = none;
    m_waiting = Waiting::Untried;
    for (const FormulaId goal : plan.whole ? std::vector<FormulaId>() : plan.goals) {
        for (const Witness *component : plan.baseline->componentsAt(m_network.supportOf(goal)))
            join(component);
    }
    for (const Witness *component : plan.baseline->componentsAt(plan.seeds))
        join(component);

    Simulation result;
    for (int tries = 0; tries < mostTries; ++tries) {
        try {
            result.behaviour = play();
        } catch (const Exhausted &) {
            result.behaviour.reset();
            break;
        }
        if (!learn())
            break;
    }
    sortUnique(m_obstacles);
    result.obstacles = m_obstacles;
    return result;
}

} // namespace fl
