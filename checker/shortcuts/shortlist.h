// Drops the duties whose rules are harmless to every other, before any table of pairs is made. In a large
// draft that is most of them.

#pragma once

#include "checker/shortcuts/open_pairs.h"

namespace fl {

struct Shortlist {
    /// In file order.
    std::vector<DutyRef> duties{};
    /// The pairs that get a question of their own, whatever the sieve says.
    Pairs unsieved{};
    bool anyToSieve = false;
};

/// Keeps those of `duties` that are in an `unsieved` pair, or in a pair in which neither is harmless to the
/// other. With no `harmless` it keeps all.
Shortlist shortlistOf(const Theory &theory, Harmless *harmless, const std::vector<DutyRef> &duties,
                      const std::vector<DutyPair> &unsieved);

} // namespace fl
