// The bounded search on exact binary clocks. Its cost grows with the digits of the terms, but a loop may
// begin while timers run, and sums of terms need not be learnt one by one. So it finds the lassos of
// procedures that overlap and come round for ever.

#pragma once

#include "checker/engine/bounded_search.h"

namespace fl::engine {

class ClockedSearch
{
public:
    explicit ClockedSearch(TransitionSystem system);

    /// `length` may not shrink from one call to the next. The system's own bits come first in each state.
    std::optional<BitLasso> search(int length, int conflicts);
    std::int64_t sizeFor(std::int64_t length) const { return m_bounded.sizeFor(length); }

private:
    const TransitionSystem m_system;
    const Circuit m_circuit;
    BoundedSearch m_bounded;
};

} // namespace fl::engine
