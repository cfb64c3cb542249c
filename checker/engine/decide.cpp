// The budgets are counted in conflicts and nodes, never in time, so that answers are the same on any
// machine.

#include "checker/engine/decide.h"

#include "checker/engine/bounded_search.h"
#include "checker/engine/fair_cycle.h"
#include "checker/engine/protocol.h"

namespace fl::engine {
namespace {

using Words = std::vector<std::int32_t>;

/// Up to these numbers of bits, BDDs of the whole system are cheap, and affordable.
constexpr int smallSystem = 24;
constexpr int modestSystem = 48;
constexpr int firstLength = 7;
constexpr int firstConflicts = 3000;
constexpr std::int64_t firstNodes = 100000;
constexpr std::int64_t mostLiterals = 30000000;

Words lassoReply(const TransitionSystem &system, const Circuit &circuit, const BitLasso &lasso)
{
    Words words{protocol::Lasso, lasso.loopStart, count(lasso.states), count(system.variables)};
    for (const std::vector<bool> &bits : lasso.states) {
        for (int variable = 0; variable < count(system.variables); ++variable) {
            int value = 0;
            for (int bit = circuit.firstBit[variable + 1] - 1; bit >= circuit.firstBit[variable]; --bit)
                value = 2 * value + int(bits[bit]);
            words.push_back(system.variables[variable].minimum + value);
        }
    }
    return words;
}

/// A proof from these parts, or a lasso if they are all the parts. Otherwise nothing.
std::optional<Words> tryBdds(const TransitionSystem &system, const Circuit &circuit,
                             const std::vector<bool> &parts, std::int64_t nodes)
{
    try {
        const SymbolicSystem symbolic(circuit, parts, nodes);
        FairCycleSearch search(symbolic);
        if (search.findsRun())
            return contains(parts, false) ? std::nullopt
                                          : std::optional(lassoReply(system, circuit, search.lasso()));
    } catch (const OverBudget &) {
        return std::nullopt;
    }
    Words words{protocol::Proved};
    for (int rule = 0; rule < system.ruleCount; ++rule) {
        if (parts[rule])
            words.push_back(rule);
    }
    return words;
}

} // namespace

Words decide(const TransitionSystem &system)
{
    const Circuit circuit = toCircuit(system);
    if (system.softGoalCount > 0) {
        BoundedSearch bounded(system, circuit, false);
        if (bounded.search(std::max(1, system.searchDepth), firstConflicts + 4 * circuit.bits) !=
            BoundedSearch::Result::Found)
            return {protocol::NoneFound};
        return lassoReply(system, circuit, bounded.calmLasso());
    }

    const bool isSmall = circuit.bits <= smallSystem;
    const std::vector<bool> everything(circuit.parts, true);
    BoundedSearch bounded(system, circuit, !isSmall);
    std::int64_t length = firstLength;
    std::int64_t effort = 1;
    for (int round = 0;; ++round, length *= 2) {
        std::optional<Words> reply;
        const std::int64_t nodes = firstNodes * effort * (isSmall ? 8 : 1);
        const bool canUnroll = round == 0 || length * (bounded.literalsPerMoment() + 1) < mostLiterals;
        if (canUnroll) {
            const BoundedSearch::Result result =
                bounded.search(static_cast<int>(length), firstConflicts << std::min(round, 16));
            if (result == BoundedSearch::Result::Found)
                return lassoReply(system, circuit, bounded.calmLasso());
            // Most lassos that the first length misses are found by the second, for less than BDDs cost.
            if (result == BoundedSearch::Result::NoneThisShort && !isSmall && round > 0)
                reply = tryBdds(system, circuit, bounded.blamedParts(), nodes);
        }
        if (!reply && (isSmall || round >= (circuit.bits <= modestSystem ? 1 : 3) || !canUnroll))
            reply = tryBdds(system, circuit, everything, canUnroll ? nodes : INT64_MAX / 2);
        if (reply)
            return *reply;
        effort *= 3;
    }
}

} // namespace fl::engine
