// Runs a few rounds of the heuristic, and keeps the order in which the constraints span the fewest variables.

#include "checker/engine/variable_order.h"

#include <numeric>
#include <utility>

namespace fl::engine {
namespace {

using Edges = std::vector<std::vector<int>>;

/// For each part, the variables that it reads.
Edges edgesOf(const Circuit &circuit)
{
    Edges edges(circuit.parts);
    std::vector<int> seenBy(circuit.nodes(), none);
    for (const Constraint &constraint : circuit.constraints) {

        for (std::vector<Literal> pending{constraint.literal}; !pending.empty();) {
            const Literal literal = pending.back();
            pending.pop_back();
            if (literal < 2 || std::exchange(seenBy[literal / 2], constraint.part) == constraint.part)
                continue;
            if (circuit.isGate(literal)) {
                append(pending, circuit.inputsOf(literal));
                continue;
            }
            if ((literal / 2 - 1) / 2 >= circuit.firstBit.back())
                continue;
            const auto after =
                std::upper_bound(circuit.firstBit.begin(), circuit.firstBit.end(), (literal / 2 - 1) / 2);
            edges[constraint.part].push_back(static_cast<int>(after - circuit.firstBit.begin()) - 1);
        }
    }
    for (std::vector<int> &edge : edges)
        sortUnique(edge);
    std::erase_if(edges, [](const std::vector<int> &edge) { return edge.size() < 2; });
    return edges;
}

std::int64_t spanOf(const Edges &edges, const std::vector<int> &place)
{
    std::int64_t total = 0;
    for (const std::vector<int> &edge : edges) {
        const auto [low, high] =
            std::minmax_element(edge.begin(), edge.end(), [&](int a, int b) { return place[a] < place[b]; });
        total += place[*high] - place[*low];
    }
    return total;
}

} // namespace

std::vector<int> orderBits(const Circuit &circuit)
{
    constexpr int rounds = 20;
    const int variables = count(circuit.firstBit) - 1;
    const Edges edges = edgesOf(circuit);
    std::vector<int> order(variables);
    std::iota(order.begin(), order.end(), 0);
    std::vector<int> place = order;
    std::vector<int> best = order;
    std::int64_t bestSpan = spanOf(edges, place);

    for (int round = 0; round < rounds; ++round) {
        std::vector<double> pull(variables);
        std::vector<double> weight(variables);
        for (const std::vector<int> &edge : edges) {
            // A constraint over many variables says little about where any one of them belongs.
            const double strength = 1.0 / count(edge);
            double centre = 0;
            for (const int variable : edge)
                centre += place[variable] * strength;
            for (const int variable : edge) {
                pull[variable] += centre * strength;
                weight[variable] += strength;
            }
        }
        for (int variable = 0; variable < variables; ++variable)
            pull[variable] = weight[variable] > 0 ? pull[variable] / weight[variable] : place[variable];
        std::stable_sort(order.begin(), order.end(), [&pull](int a, int b) { return pull[a] < pull[b]; });
        for (int i = 0; i < variables; ++i)
            place[order[i]] = i;
        if (const std::int64_t span = spanOf(edges, place); span < bestSpan) {
            bestSpan = span;
            best = order;
        }
    }

    std::vector<int> levels(circuit.bits);
    std::iota(levels.begin(), levels.end(), 0);
    int level = 0;
    for (const int variable : best) {
        for (int bit = circuit.firstBit[variable + 1] - 1; bit >= circuit.firstBit[variable]; --bit)
            levels[bit] = level++;
    }
    return levels;
}

} // namespace fl::engine
