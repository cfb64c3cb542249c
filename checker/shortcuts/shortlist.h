// The duties that may be party to a clash that is not yet known or ruled out.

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
/// other.
Shortlist shortlistOf(Inquiry &inquiry, const std::vector<DutyRef> &duties,
                      const std::vector<DutyPair> &unsieved);

} // namespace fl
