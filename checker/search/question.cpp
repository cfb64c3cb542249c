// Replays a behaviour that is offered as an answer. It is judged only against the nodes that read what it
// moves, and against what the components of the baseline that it replaces were there to satisfy.

#include "checker/search/question.h"

#include "model/behaviour/replay.h"

#include <numeric>

namespace fl {

namespace {

Ruling judge(const Network &network, const Question &question, const std::vector<Node> &support,
             Replay &replay, bool againstEverything)
{
    Ruling result;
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
    if (againstEverything) {
        witness.footprint.resize(network.size());
        std::iota(witness.footprint.begin(), witness.footprint.end(), 0);
    } else {
        append(witness.footprint, support);
        append(witness.footprint, question.seeds);
        result.displaced = question.baseline->componentsAt(witness.footprint);
        for (const Witness *component : result.displaced)
            append(witness.footprint, component->restless);
        const auto added = witness.footprint.begin() + count(reach);
        std::sort(added, witness.footprint.end());
        std::inplace_merge(witness.footprint.begin(), added, witness.footprint.end());
        witness.footprint.erase(std::unique(witness.footprint.begin(), witness.footprint.end()),
                                witness.footprint.end());
    }

    std::vector<bool> isMoved(network.node(NodeKind::Sequence, 0));
    for (const Node element : network.moved(replay))
        isMoved[element] = true;
    auto reached = reach.begin();
    for (const Node node : witness.footprint) {
        const bool moves = reached != reach.end() && *reached == node;
        reached += moves ? 1 : 0;
        if (network.isRestless(node, Force::Strict))
            witness.restless.push_back(node);
        else if (!moves || (network.sleepsWith(node) != none && !isMoved[network.sleepsWith(node)]))
            continue;
        const Force force = network.force(node, rules);
        if (network.isRespected(node, force == Force::Off ? force : Force::Strict, replay))
            continue;
        if (network.clause(node) == none || force == Force::Strict ||
            !network.isRespected(node, force, replay))
            (moves ? result.broken : result.unmet).push_back(node);
        else
            witness.breached.push_back(network.clause(node));
    }
    if (result.broken.empty() && result.unmet.empty()) {
        sortUnique(witness.breached);
        auto judged = std::make_shared<Behaviour>(replay.behaviour());
        const auto isTimed = [&network](Node node) { return network.isTimed(node); };
        if (network.theory().hasTerms() && (network.theory().formulas[question.goal].timed ||
                                            std::ranges::any_of(witness.footprint, isTimed)))
            judged->spellOutDelays();
        else
            judged->delays.clear();
        witness.behaviour = std::move(judged);
        witness.footprint.shrink_to_fit();
        result.witness = std::make_shared<Witness>(std::move(witness));
    }
    return result;
}

Ruling judge(const Network &network, const Question &question, const std::vector<Node> &support,
             Behaviour behaviour, bool againstEverything)
{
    Replay replay(network.theory(), std::move(behaviour));
    return judge(network, question, support, replay, againstEverything);
}

} // namespace

WitnessPtr wholeWitness(const Network &network, const Rules &rules, Replay &replay)
{
    return judge(network, {rules}, {}, replay, true).witness;
}

Rules with(const Rules &rules, int clause, Force force)
{
    if ((*rules)[clause] == force)
        return rules;
    auto changed = std::make_shared<RuleSet>(*rules);
    (*changed)[clause] = force;
    return changed;
}

Ruling rulingOn(const Network &network, const Question &question, const std::vector<Node> &support,
                Behaviour behaviour)
{
    Ruling result = judge(network, question, support, std::move(behaviour), false);
    if (!result.witness || result.witness->behaviour->delays.empty() || isElastic(*result.witness->behaviour))
        return result;
    // Time is common to all, so a behaviour that cannot wait for others is no part of a whole but a whole.
    Ruling elastic = judge(network, question, support, loosened(*result.witness->behaviour), false);
    return elastic.witness ? elastic : judge(network, question, support, *result.witness->behaviour, true);
}

bool canWait(const Network &network, const Question &question, const Witness &witness)
{
    if (witness.behaviour->delays.empty())
        return true;
    // Far longer than any term, or any sum of nested ones that a draft could hold.
    constexpr Grains forAges = Grains{1} << 42;
    const Behaviour roomy = loosened(*witness.behaviour, true);
    std::vector<int> order(roomy.length + 2);
    std::iota(order.begin() + 2, order.end(), 0);
    Behaviour later = withMoments(roomy, order, roomy.loopStart + 2);
    later.delays[0] = forAges;
    later.delays[1] = 0;

    for (auto &[fact, values] : later.facts) {
        if (!network.theory().background.facts[fact].fixed)
            values[0] = values[1] = network.theory().background.facts[fact].minimum;
    }
    const WitnessPtr delayed = judge(network, question, witness.footprint, std::move(later), false).witness;
    return delayed && delayed->breached == witness.breached;
}

void fillEvidence(const Network &network, const Witness &witness, const Baseline &baseline,
                  Evidence &evidence)
{
    evidence.behaviour = witness.behaviour;
    evidence.elsewhere =
        std::make_shared<std::vector<std::shared_ptr<const Behaviour>>>(baseline.outside(witness.footprint));
    evidence.intervals = evidence.sequences = evidence.exclusions = evidence.instances = {};
    for (const Node node : witness.footprint) {
        const NodeKind kind = network.kind(node);
        if (kind == NodeKind::Interval)
            evidence.intervals.push_back(network.index(node));
        else if (kind == NodeKind::Sequence)
            evidence.sequences.push_back(network.index(node));
        else if (kind == NodeKind::Exclusion)
            evidence.exclusions.push_back(network.index(node));
        else if (kind == NodeKind::Instance && network.force(node, *evidence.rules) != Force::Off)
            evidence.instances.push_back(network.index(node));
    }
}

} // namespace fl
