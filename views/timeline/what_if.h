// The timelines that "What if…" shows: one that goes on with an event of the user's choice, and one that goes
// on in a way that obeys every rule. Both can take a while.

#pragma once

#include "checker/search/exploration/next_events.h"

namespace fl {

struct Branch {
    /// Nothing if there is no such way on.
    std::optional<Timeline> timeline{};
    /// Where to look.
    int moment = 0;
    /// What to tell the user.
    QString verdict{};
    /// The rules that leave no legal way on.
    std::vector<int> guilty{};
};

/// The timeline up to `moment`, then the chosen event, then nothing more.
Branch branchOff(const Report &report, const Timeline &timeline, int moment, const Choice &choice);

/// The timeline up to `moment`, then a way on that obeys every rule.
Branch branchLegally(const Report &report, const Timeline &timeline, int moment,
                     const BackendOptions &backend, const Cancellation &cancelled = {});

} // namespace fl
