// Adds the clocks of clocks.h to the circuit, and runs the ordinary bounded search, to which they are just
// bits.

#include "checker/engine/clocked_search.h"

#include "checker/encoding/timers.h"
#include "checker/engine/clocks.h"

namespace fl::engine {
namespace {

TransitionSystem withTimePassing(TransitionSystem system)
{
    requireTimeToPass(system);
    return system;
}

Circuit withClocksForTimers(const TransitionSystem &system)
{
    Circuit circuit = toCircuit(system, true);
    circuit.timers.clear();
    return circuit;
}

} // namespace

ClockedSearch::ClockedSearch(TransitionSystem system)
    : m_system(withTimePassing(std::move(system))), m_circuit(withClocksForTimers(m_system)),
      m_bounded(m_system, m_circuit, false)
{
}

std::optional<BitLasso> ClockedSearch::search(int length, int conflicts)
{
    if (m_bounded.search(length, conflicts) != BoundedSearch::Result::Found)
        return std::nullopt;
    BitLasso lasso = m_bounded.calmLasso();
    readDelays(m_circuit, lasso);
    return lasso;
}

} // namespace fl::engine
