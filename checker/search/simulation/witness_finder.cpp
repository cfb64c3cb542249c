// A question that touches what every rule reads, such as the calendar, has a witness as large as the
// regulation. One such witness for each question would make the cost grow as the square, so one simulation is
// aimed at many goals together.

#include "checker/search/simulation/witness_finder.h"

#include <QSet>

namespace fl {

namespace {

bool leavesOutTheSame(const RuleSet &one, const RuleSet &other)
{
    return std::ranges::equal(one, other,
                              [](Force a, Force b) { return (a == Force::Off) == (b == Force::Off); });
}

} // namespace

WitnessPtr WitnessFinder::witnessOf(const Question &question, std::vector<Node> &obstacles,
                                    const Script &script)
{
    Plan plan{.rules = question.rules,
              .baseline = question.baseline,
              .seeds = question.seeds,
              .goals = {question.goal},
              .script = script};
    const auto simulate = [&]() -> WitnessPtr {
        Simulation simulation = m_simulator.run(plan);
        obstacles = std::move(simulation.obstacles);
        if (!simulation.behaviour)
            return nullptr;
        return rulingOn(m_network, question, m_network.supportOf(question.goal),
                        std::move(*simulation.behaviour))
            .witness;
    };
    WitnessPtr witness = simulate();
    if (witness || script.isEmpty() || !obstacles.empty())
        return witness;
    // No rule was in the way. The script meets the goal, and may do so later than a simulation would.
    plan.goals.clear();
    return simulate();
}

Showing WitnessFinder::show(const Plan &plan)
{
    std::optional<Behaviour> behaviour = m_simulator.run(plan).behaviour;
    if (!behaviour)
        return {};
    auto replay = std::make_unique<Replay>(m_network.theory(), std::move(*behaviour));
    return {wholeWitness(m_network, plan.rules, *replay), std::move(replay)};
}

/// Takes those that it answers out of the group.
void WitnessFinder::answerTogether(const std::vector<const Question *> &questions, const Rules &lenient,
                                   std::vector<int> &group, std::vector<WitnessPtr> &witnesses)
{
    Plan plan{.rules = lenient, .baseline = questions[0]->baseline, .whole = true};
    QSet<FormulaId> goals;
    for (const int i : group) {
        if (!goals.contains(questions[i]->goal))
            plan.goals.push_back(*goals.insert(questions[i]->goal));
    }
    const Showing shown = show(plan);
    std::erase_if(group, [&](int i) {
        const auto isStrict = [&](int clause) { return (*questions[i]->rules)[clause] == Force::Strict; };
        if (shown.witness && std::ranges::none_of(shown.witness->breached, isStrict) &&
            shown.replay->satisfies(questions[i]->goal))
            witnesses[i] = shown.witness;
        return witnesses[i] != nullptr;
    });
}

std::vector<WitnessPtr> WitnessFinder::witnessesOf(const std::vector<const Question *> &questions,
                                                   const std::function<bool()> &isCancelled)
{
    constexpr int fewestWorthSharing = 8;
    std::vector<WitnessPtr> witnesses(questions.size());
    auto lenient = std::make_shared<RuleSet>(*questions[0]->rules);
    std::ranges::replace(*lenient, Force::Strict, Force::AsWritten);
    std::vector<int> waiting;
    QHash<const RuleSet *, bool> isAlike;
    for (int i = 0; i < count(questions); ++i) {
        const RuleSet *rules = questions[i]->rules.get();
        if (!isAlike.contains(rules))
            isAlike[rules] = leavesOutTheSame(*rules, *lenient);
        if (isAlike[rules])
            waiting.push_back(i);
    }
    // Goals that get in each other's way are tried again in halves.
    std::vector<std::vector<int>> groups{waiting};
    // Most of those that are left in the end are impossible, so that is not kept up for long.
    for (int patience = 3; !groups.empty() && patience > 0 && !isCancelled();) {
        std::vector<int> group = std::move(groups.back());
        groups.pop_back();
        if (count(group) < fewestWorthSharing)
            continue;
        const int asked = count(group);
        answerTogether(questions, lenient, group, witnesses);
        patience -= int(asked - count(group) < fewestWorthSharing && asked - count(group) < count(group));
        if (4 * count(group) <= 3 * asked) {
            groups.push_back(std::move(group));
        } else if (count(group) >= 4 * fewestWorthSharing) {
            groups.emplace_back(group.begin() + count(group) / 2, group.end());
            groups.emplace_back(group.begin(), group.begin() + count(group) / 2);
        }
    }
    return witnesses;
}

} // namespace fl
