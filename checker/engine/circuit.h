// A transition system as an and-inverter graph over the bits of its variables.

#pragma once

#include "checker/encoding/transition_system.h"

namespace fl::engine {

/// Twice a node's index, plus one for its negation. Node 0 is false; bit i of the state is node
/// 2i + 1 now and node 2i + 2 next; all later nodes are conjunctions.
using Literal = int;

constexpr Literal nowLiteral(int bit)
{
    return 2 * (2 * bit + 1);
}
constexpr Literal nextLiteral(int bit)
{
    return 2 * (2 * bit + 2);
}

/// A timer of the system. It belongs to the part of its variable's moves.
struct BitTimer {
    Timer::Kind kind = Timer::Kind::Exact;
    Grains length = 1;
    int expiredBit = none;
    Literal restarts = 0;
    int part = 0;
};

struct Constraint {
    When when = When::Always;
    Literal literal = 0;
    /// Constraints are switched on and off by part: first the rules, then one part
    /// for each variable's moves and one for each other condition.
    int part = 0;
};

/// A transition system in bits, which is what both SAT and BDDs work on.
struct Circuit {
    int bits = 0;
    /// For each variable, its first (lowest) bit; and one more entry for the end.
    std::vector<int> firstBit{};
    std::vector<std::vector<Literal>> gates{};
    std::vector<Constraint> constraints{};
    int parts = 0;
    Literal tick = 0;
    std::vector<BitTimer> timers{};
    /// With clocks: the bits of each timer's, lowest first, and the bits that belong to a step and to no
    /// state. They come after those of the variables, in the order that suits BDDs.
    std::vector<std::vector<int>> clocks{};
    std::vector<int> inputs{};

    int firstGate() const { return 2 * bits + 1; }
    int nodes() const { return firstGate() + count(gates); }
    bool isGate(Literal literal) const { return literal / 2 >= firstGate(); }
    const std::vector<Literal> &inputsOf(Literal gate) const { return gates[gate / 2 - firstGate()]; }
    bool holds(Literal literal, const std::vector<bool> &now, const std::vector<bool> &next) const;
    /// Of every node, in a step between these states.
    std::vector<bool> valuesIn(const std::vector<bool> &now, const std::vector<bool> &next) const;
};

/// With no clocks, the constraints leave the timers out.
Circuit toCircuit(const TransitionSystem &system, bool withClocks = false);

/// A lasso as the bits of each state.
struct BitLasso {
    std::vector<std::vector<bool>> states{};
    int loopStart = 0;
    /// As in a Run.
    std::vector<Grains> delays{};

    int loopLength() const { return count(states) - loopStart; }
    /// The stored moment that stands for any moment of the run.
    int fold(int moment) const
    {
        return moment < loopStart ? moment : loopStart + (moment - loopStart) % loopLength();
    }
};

} // namespace fl::engine
