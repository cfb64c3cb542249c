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
constexpr int firstTries = 12;
constexpr int mostDoublings = 3;
constexpr int firstConflicts = 3000;
constexpr std::int64_t firstNodes = 100000;
/// A call of the SAT solver costs about as much as making so many BDD nodes.
constexpr std::int64_t nodesPerCall = 50;
constexpr std::int64_t mostLiterals = 30000000;

int conflictsIn(int round)
{
    return firstConflicts << std::min(round, 16);
}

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

    /// These three give a proof from these parts, or a lasso if they are all the parts. Otherwise nothing.
    std::optional<Words> untimed(const std::vector<bool> &parts, std::int64_t nodes)
    {
        return search(m_circuit, parts, nodes, nodes / nodesPerCall, !contains(parts, false));
    }

    /// Each of the two searches is led astray by some questions that the other settles at once. It gives up
    /// if both keep coming to lassos that are too long.
    std::optional<Words> byLeads(const std::vector<bool> &parts, std::int64_t nodes, int round)
    {
        const TransitionSystem timed = withTimersOf(parts);
        const int length = firstTimedLength + (round > 1 ? count(timed.timers) : 0);
        bool isTooLong = !contains(parts, false) && round > 0;
        // Wishes are for when the plain search has failed, so from then on they go first.
        for (const bool hasWishes : {round > 0, round == 0}) {
            LeadSearch &search = m_searches
                                     .try_emplace({parts, hasWishes}, timed, parts,
                                                  hasWishes ? wishesFor(timed) : std::vector<Wish>(), m_tried)
                                     .first->second;
            const Verdict verdict =
                search.run(firstTries << std::min(round, mostDoublings), nodes, length, nodes / nodesPerCall);
            if (verdict.isProved)
                return proofFrom(parts);
            if (verdict.lasso && !contains(parts, false))
                return lassoReply(m_system, m_circuit, *verdict.lasso);
            if (verdict.lasso) {
                m_haveRuns.insert(parts);
                break;
            }
            isTooLong = isTooLong && search.isTooLong();
        }
        return isTooLong ? std::optional(Words{protocol::TooLong}) : std::nullopt;
    }

    /// Counts time roughly, and then exactly.
    std::optional<Words> byClocks(const std::vector<bool> &parts, std::int64_t nodes, int round)
    {
        TransitionSystem timed = withTimersOf(parts);
        const TransitionSystem rough = withRoughTimers(timed, firstUnits << std::min(round, mostDoublings));
        if (std::optional<Words> proof =
                search(toCircuit(rough), widened(parts, rough), nodes, nodes / nodesPerCall, false))
            return proof;
        requireTimeToPass(timed);
        return search(toCircuit(timed, true), parts, nodes, 0, !contains(parts, false));
    }

    /// It has been seen that these parts are too few for a proof.
    bool hasRun(const std::vector<bool> &parts) const { return m_haveRuns.contains(parts); }

private:
    TransitionSystem withTimersOf(const std::vector<bool> &parts) const
    {
        TransitionSystem timed = m_system;
        std::erase_if(timed.timers,
                      [&](const Timer &timer) { return !parts[m_system.ruleCount + timer.expired]; });
        return timed;
    }

    /// The variables that an approximation adds all bind.
    std::vector<bool> widened(std::vector<bool> parts, const TransitionSystem &approximation) const
    {
        parts.insert(parts.begin() + m_system.ruleCount + count(m_system.variables),
                     approximation.variables.size() - m_system.variables.size(), true);
        return parts;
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
    /// By parts, and whether it has wishes.
    std::map<std::pair<std::vector<bool>, bool>, LeadSearch> m_searches;
    std::set<std::vector<bool>> m_haveRuns;
};

Words searchToDepth(const TransitionSystem &system, const Circuit &circuit)
{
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

Words decideUntimed(const TransitionSystem &system, const Circuit &circuit, Prover &prover)
{
    const bool isSmall = circuit.bits <= smallSystem;
    const int firstRoundOfWhole = isSmall ? 0 : circuit.bits <= modestSystem ? 1 : 3;
    const std::vector<bool> everything(circuit.parts, true);
    BoundedSearch bounded(system, circuit, !isSmall);
    std::int64_t length = firstLength;
    std::int64_t nodes = firstNodes * (isSmall ? 8 : 1);
    for (int round = 0;; ++round, length *= 2, nodes *= 3) {
        if (round > 0 && (length >= mostLiterals || bounded.sizeFor(length) >= mostLiterals))
            return prover.untimed(everything, INT64_MAX / 2).value();
        const BoundedSearch::Result result = bounded.search(static_cast<int>(length), conflictsIn(round));
        if (result == BoundedSearch::Result::Found)
            return lassoReply(system, circuit, bounded.calmLasso());
        // Most lassos that the first length misses are found by the second, for less than BDDs cost.
        const bool blames = result == BoundedSearch::Result::NoneThisShort && !isSmall && round > 0;
        const std::vector<bool> blamed = blames ? bounded.blamedParts() : std::vector<bool>();
        std::optional<Words> reply = blames ? prover.untimed(blamed, nodes) : std::nullopt;
        if (!reply && blamed != everything && round >= firstRoundOfWhole)
            reply = prover.untimed(everything, nodes);
        if (reply)
            return *reply;
    }
}

/// Leads settle nearly all, so clocks join in only from the third round.
Words decideTimed(const TransitionSystem &system, const Circuit &circuit, Prover &prover)
{
    constexpr int firstRoundOfClocks = 2;
    const std::vector<bool> everything(circuit.parts, true);
    BoundedSearch bounded(system, circuit, true);
    std::optional<ClockedSearch> clocked;
    std::vector<bool> blamed = everything;
    std::int64_t length = firstTimedLength;
    std::int64_t nodes = firstNodes;
    for (int round = 0;; ++round, nodes = std::min(3 * nodes, INT64_MAX / 4)) {
        const bool canUnroll = round == 0 || bounded.sizeFor(length) < mostLiterals;
        const BoundedSearch::Result result =
            canUnroll ? bounded.search(static_cast<int>(length), conflictsIn(round))
                      : BoundedSearch::Result::GaveUp;
        if (result == BoundedSearch::Result::Found)
            return lassoReply(system, circuit, bounded.calmLasso());
        if (result == BoundedSearch::Result::NoneThisShort)
            blamed = bounded.blamedParts();

        const auto isWorthTrying = [&] { return blamed != everything && !prover.hasRun(blamed); };
        std::optional<Words> reply = isWorthTrying() ? prover.byLeads(blamed, nodes, round) : std::nullopt;
        if (!reply && (round > 0 || !isWorthTrying()))
            reply = prover.byLeads(everything, nodes, round);
        if (!reply && round > 0 && canUnroll) {
            ClockedSearch &search = clocked ? *clocked : clocked.emplace(system);
            if (const auto lasso = search.sizeFor(length) < mostLiterals
                                       ? search.search(static_cast<int>(length), conflictsIn(round))
                                       : std::nullopt)
                return lassoReply(system, circuit, *lasso);
        }
        if (!reply && round >= firstRoundOfClocks && isWorthTrying())
            reply = prover.byClocks(blamed, nodes, round);
        if (!reply && round >= firstRoundOfClocks)
            reply = prover.byClocks(everything, nodes, round);
        if (reply)
            return *reply;
        // The cost of a bounded search grows as the square of its length and more.
        if (canUnroll)
            length += round == 0 ? length : length / (result == BoundedSearch::Result::GaveUp ? 4 : 2);
    }
}

} // namespace

Words decide(const TransitionSystem &system, Approximations &tried)
{
    constexpr std::size_t mostKept = 20000;
    if (tried.size() > mostKept)
        tried.clear();
    const Circuit circuit = toCircuit(system);
    if (system.searchDepth > 0)
        return searchToDepth(system, circuit);
    Prover prover(system, circuit, tried);
    return system.timers.empty() ? decideUntimed(system, circuit, prover)
                                 : decideTimed(system, circuit, prover);
}

} // namespace fl::engine
