// The order of BDD variables, which decides their size.

#pragma once

#include "checker/engine/circuit.h"

namespace fl::engine {

/// A BDD level for each bit, such that variables which share a constraint lie close together. The
/// bits of one variable stay together, highest first. This is the FORCE heuristic of Aloul, Markov
/// and Sakallah: move each variable to the mean centre of its constraints, and repeat.
std::vector<int> orderBits(const Circuit &circuit);

} // namespace fl::engine
