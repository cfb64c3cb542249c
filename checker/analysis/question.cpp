#include "checker/analysis/question.h"

#include "model/behaviour/replay.h"

namespace fl {

Rules with(const Rules &rules, int clause, Force force)
{
    if ((*rules)[clause] == force)
        return rules;
    auto changed = std::make_shared<RuleSet>(*rules);
    (*changed)[clause] = force;
    return changed;
}

Review review(const Network &network, const Question &question, const std::vector<Node> &support,
              Behaviour behaviour)
{
    Review result;
    Replay replay(network.theory(), std::move(behaviour));
    if (!replay.isValid()) {
        // Counters outside the slice may drift for too long. Inside it, the engine must close their loop.
        result.meetsGoal = true;
        for (const int counter : replay.movedCounters())
            result.broken.push_back(network.node(NodeKind::Counter, counter));
        return result;
    }
    result.meetsGoal = replay.satisfies(question.goal);
    if (!result.meetsGoal)
        return result;

    const RuleSet &rules = *question.rules;
    const std::vector<Node> reach = network.reach(replay);
    Witness witness{nullptr, reach};
    append(witness.footprint, support);
    append(witness.footprint, question.seeds);
    result.displaced = question.baseline->islandsAt(witness.footprint);
    for (const Witness *island : result.displaced) {
        std::copy_if(island->footprint.begin(), island->footprint.end(),
                     std::back_inserter(witness.footprint),
                     [&network](Node node) { return network.isRestless(node, Force::Strict); });
    }
    sortUnique(witness.footprint);

    auto reached = reach.begin();
    for (const Node node : witness.footprint) {
        const bool moves = reached != reach.end() && *reached == node;
        reached += moves ? 1 : 0;
        const Force force = network.force(node, rules);
        if (!network.isRespected(node, force, replay))
            (moves ? result.broken : result.unmet).push_back(node);
        else if (network.clause(node) != none && force == Force::AsWritten &&
                 !network.isRespected(node, Force::Strict, replay))
            witness.breached.push_back(network.clause(node));
    }
    if (result.broken.empty() && result.unmet.empty()) {
        sortUnique(witness.breached);
        witness.behaviour = std::make_shared<Behaviour>(replay.behaviour());
        result.witness = std::make_shared<Witness>(std::move(witness));
    }
    return result;
}

} // namespace fl
