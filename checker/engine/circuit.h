// A transition system as an and-inverter graph over the bits of its variables.

#pragma once

#include "checker/encoding/transition_system.h"

namespace fl::engine {

/// Twice a node's index, plus one for its negation. Node 0 is false; bit i of the state is node
/// 2i + 1 now and node 2i + 2 next; all later nodes are conjunctions.
using Literal = int;

struct Constraint {
    When when = When::Always;
    Literal literal = 0;
    /// Constraints are switched on and off by part: first the rules, then the soft goals, then one part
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

    int firstGate() const { return 2 * bits + 1; }
    int nodes() const { return firstGate() + count(gates); }
    bool isGate(Literal literal) const { return literal / 2 >= firstGate(); }
    const std::vector<Literal> &inputsOf(Literal gate) const { return gates[gate / 2 - firstGate()]; }
};

Circuit toCircuit(const TransitionSystem &system);

/// A lasso as the bits of each state.
struct BitLasso {
    std::vector<std::vector<bool>> states{};
    int loopStart = 0;
};

} // namespace fl::engine
