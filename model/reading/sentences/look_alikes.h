// Finds two names for what looks like one act. The checker takes them for two acts, and would miss every
// clash between them.

#pragma once

#include "model/document/splice.h"
#include "model/syntax/regulation.h"

namespace fl {

/// Declarations of actions, the earlier first.
using ActionPair = std::pair<int, int>;

/// Those with the same words; and where one is forbidden and the other is not, those of which one has only a
/// word or two more.
std::vector<ActionPair> findLookAlikes(const Regulation &regulation);

struct Merge {
    std::vector<Splice> splices{};
    /// Why they cannot be made one. Empty if they can.
    QString refusal{};
};
/// One takes over the other's mentions, performers and amount.
Merge mergeActions(const Regulation &regulation, ActionPair pair);

} // namespace fl
