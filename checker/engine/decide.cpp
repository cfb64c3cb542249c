// The bounded search looks for a lasso and the provers look for a proof, in turns and with growing budgets.
// Those are counted in SAT conflicts and BDD nodes, never in time, so that answers are the same on any
// machine.

#include "checker/engine/decide.h"

#include "checker/encoding/timers.h"
#include "checker/engine/bounded_search.h"
#include "checker/engine/clocked_search.h"
#include "checker/engine/clocks.h"
#include "checker/engine/fair_cycle.h"
#include "checker/engine/induction.h"
#include "checker/engine/lead_learning.h"
#include "checker/engine/protocol.h"

#include <set>

namespace fl::engine {
namespace {

using Words = std::vector<std::int32_t>;

/// Up to these numbers of bits, BDDs of the whole system are cheap, and affordable.
constexpr int smallSystem = 24;
constexpr int modestSystem = 48;
constexpr int firstLength = 7;
/// Waiting for a term to pass takes two moments more.
constexpr int firstTimedLength = 9;
constexpr int firstUnits = 6;
constexpr int firstTries = 40;
constexpr int mostDoublings = 3;
constexpr int firstConflicts = 3000;
constexpr std::int64_t firstNodes = 100000;
/// A call of the SAT solver costs about as much as making so many BDD nodes.
constexpr std::int64_t nodesPerCall = 50;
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
    for (const Grains delay : lasso.delays)
        append(words, {wordsOf(delay)[0], wordsOf(delay)[1]});
    return words;
}

/// Asks the BDDs and the induction about some of the parts of a system.
class Prover
{
public:
    Prover(const TransitionSystem &system, const Circuit &circuit, Approximations &tried)
        : m_system(system), m_circuit(circuit), m_tried(tried)
    {
    }

    /// A proof from these parts, or a lasso if they are all the parts. Otherwise nothing. Timers are first
    /// replaced by leads. From the second round on they are also counted, roughly and then exactly.
    std::optional<Words> attempt(const std::vector<bool> &parts, std::int64_t nodes, int round)
    {
        if (m_system.timers.empty())
            return search(m_circuit, parts, nodes, nodes / nodesPerCall, !contains(parts, false));
        TransitionSystem timed = m_system;
        std::erase_if(timed.timers,
                      [&](const Timer &timer) { return !parts[m_system.ruleCount + timer.expired]; });
        if (provesByLeads(timed, parts, nodes, round))
            return proofFrom(parts);
        if (round == 0)
            return std::nullopt;
        const TransitionSystem rough = withRoughTimers(timed, firstUnits << std::min(round, mostDoublings));
        if (std::optional<Words> proof =
                search(toCircuit(rough), widened(parts, rough), nodes, nodes / nodesPerCall, false))
            return proof;
        requireTimeToPass(timed);
        return search(toCircuit(timed, true), parts, nodes, 0, !contains(parts, false));
    }

private:
    /// The variables that an approximation adds all bind.
    std::vector<bool> widened(std::vector<bool> parts, const TransitionSystem &approximation) const
    {
        parts.insert(parts.begin() + m_system.ruleCount + count(m_system.variables),
                     approximation.variables.size() - m_system.variables.size(), true);
        return parts;
    }

    /// Learns the leads that rule out each lasso that turns up.
    bool provesByLeads(const TransitionSystem &timed, const std::vector<bool> &parts, std::int64_t nodes,
                       int round)
    {
        const Circuit circuit = toCircuit(timed);
        LeadLearner learner = m_learnt[parts];
        bool suitsBdds = true;
        // The BDDs give shortest lassos, which lead straight to the argument. Others often lead astray.
        const int mostTries = firstTries << std::clamp(round - 1, 0, mostDoublings);
        for (int tries = 0; tries < mostTries; tries += suitsBdds ? 1 : 4) {
            const TransitionSystem simpler = withLeads(timed, learner.leads());
            const std::vector<bool> binding = widened(parts, simpler);
            const auto [entry, isNew] = m_tried.try_emplace({digestOf(simpler), binding, nodes, suitsBdds});
            if (isNew)
                entry->second = verdictOn(simpler, binding, nodes, suitsBdds,
                                          firstTimedLength + (round > 1 ? count(timed.timers) : 0));
            const Verdict &verdict = entry->second;
            if (!verdict.lasso)
                return verdict.isProved;
            suitsBdds = verdict.suitsBdds;
            if (!learner.learn(*verdict.lasso, circuit))
                break;
            if (suitsBdds)
                m_learnt[parts] = learner;
        }
        return false;
    }

    static Verdict verdictOn(const TransitionSystem &system, std::vector<bool> parts, std::int64_t nodes,
                             bool suitsBdds, int longest)
    {
        const Circuit circuit = toCircuit(system);
        parts.resize(circuit.parts, true);
        try {
            if (suitsBdds) {
                const SymbolicSystem symbolic(circuit, parts, nodes);
                FairCycleSearch search(symbolic);
                return search.findsRun() ? Verdict{.lasso = search.lasso(), .suitsBdds = true}
                                         : Verdict{.isProved = true};
            }
        } catch (const OverBudget &) {
            return verdictOn(system, std::move(parts), nodes, false, longest);
        }
        BoundedSearch bounded(system, circuit, false);
        for (const int length : std::set{firstTimedLength, longest}) {
            if (bounded.search(length, firstConflicts) == BoundedSearch::Result::Found)
                return {.lasso = bounded.calmLasso()};
        }
        return {.isProved = provesByInduction(circuit, parts, nodes / nodesPerCall)};
    }

    /// Parts that `circuit` has beyond `parts` all bind. The induction gets its calls if the BDDs run out of
    /// nodes.
    std::optional<Words> search(const Circuit &circuit, std::vector<bool> parts, std::int64_t nodes,
                                std::int64_t calls, bool isWhole)
    {
        parts.resize(circuit.parts, true);
        bool foundRun = false;
        try {
            const SymbolicSystem symbolic(circuit, parts, nodes);
            FairCycleSearch search(symbolic);
            foundRun = search.findsRun();
            if (!foundRun || !isWhole)
                return foundRun ? std::nullopt : std::optional(proofFrom(parts));
            BitLasso lasso = search.lasso();
            if (!circuit.timers.empty())
                readDelays(circuit, lasso);
            return lassoReply(m_system, circuit, lasso);
        } catch (const OverBudget &) {
            return !foundRun && calls > 0 && provesByInduction(circuit, parts, calls)
                       ? std::optional(proofFrom(parts))
                       : std::nullopt;
        }
    }

    Words proofFrom(const std::vector<bool> &parts) const
    {
        Words words{protocol::Proved};
        for (int rule = 0; rule < m_system.ruleCount; ++rule) {
            if (parts[rule])
                words.push_back(rule);
        }
        return words;
    }

    const TransitionSystem &m_system;
    const Circuit &m_circuit;
    Approximations &m_tried;
    /// By parts, what the lassos of the BDDs have taught so far.
    std::map<std::vector<bool>, LeadLearner> m_learnt;
};

} // namespace

Words decide(const TransitionSystem &system, Approximations &tried)
{
    constexpr std::size_t mostKept = 20000;
    if (tried.size() > mostKept)
        tried.clear();
    const Circuit circuit = toCircuit(system);
    if (system.searchDepth > 0) {
        BoundedSearch bounded(system, circuit, false);
        // A story is the better for being short, and short lengths cost little.
        const int depth = system.searchDepth;
        for (int length = std::min(depth, firstLength);; length = std::min(depth, length + length / 3)) {
            const BoundedSearch::Result result = bounded.search(length, firstConflicts + 4 * circuit.bits);
            if (result == BoundedSearch::Result::Found)
                return lassoReply(system, circuit, bounded.calmLasso());
            if (length == depth)
                return {protocol::NoneFound};
        }
    }

    const bool isTimed = !system.timers.empty();
    const bool isSmall = circuit.bits <= smallSystem;
    const std::vector<bool> everything(circuit.parts, true);
    const bool blames = !isSmall || isTimed;
    BoundedSearch bounded(system, circuit, blames);
    std::optional<ClockedSearch> clocked;
    Prover prover(system, circuit, tried);
    std::int64_t length = isTimed ? firstTimedLength : firstLength;
    std::int64_t effort = 1;
    std::vector<bool> blamed;
    for (int round = 0;; ++round) {
        std::optional<Words> reply;
        const std::int64_t nodes = firstNodes * effort * (isSmall ? 8 : 1);
        const bool canUnroll =
            round == 0 || (length < mostLiterals && bounded.sizeFor(length) < mostLiterals);
        if (canUnroll) {
            const int conflicts = firstConflicts << std::min(isTimed && round > 0 ? round + 2 : round, 16);
            const BoundedSearch::Result result = bounded.search(static_cast<int>(length), conflicts);
            if (result == BoundedSearch::Result::Found)
                return lassoReply(system, circuit, bounded.calmLasso());
            // With no timer, most lassos that the first length misses are found by the second, for less than
            // BDDs cost.
            if (result == BoundedSearch::Result::NoneThisShort && blames && (round > 0 || isTimed))
                blamed = bounded.blamedParts();
            else if (!isTimed)
                blamed.clear();
            if (!blamed.empty())
                reply = prover.attempt(blamed, nodes, round);
            if (!reply && isTimed && round == 1)
                clocked.emplace(system);
            if (!reply && clocked && clocked->sizeFor(length) < mostLiterals) {
                if (const auto lasso = clocked->search(static_cast<int>(length), conflicts))
                    return lassoReply(system, circuit, *lasso);
            }
            // With timers, the cost of a search grows as the square of its length and more.
            length +=
                isTimed && round > 0 ? length / (result == BoundedSearch::Result::GaveUp ? 4 : 2) : length;
        }
        if (!reply && (blamed != everything || !canUnroll) &&
            ((isSmall && !isTimed) || round >= (circuit.bits <= modestSystem ? 1 : 3) || !canUnroll))
            reply = prover.attempt(everything, canUnroll ? nodes : INT64_MAX / 2, round);
        if (reply)
            return *reply;
        effort *= 3;
    }
}

} // namespace fl::engine
