// Other ways for a timeline to go on from one of its moments. All of these can take a while.

#pragma once

#include "checker/checks/check.h"
#include "checker/explain/timeline.h"
#include "checker/search/exploration/beginning.h"

namespace fl {

/// An action moves, a fact changes, or time passes.
struct Choice {
    PhaseChange move{};
    /// It finishes at the moment itself, as a reparation that goes with the breach must.
    bool alongside = false;
    QString text{};
    int fact = none;
    int value = 0;
    Grains wait = 0;
};

/// The events that the background allows after `moment`, or with it. The timeline's own actions come first.
std::vector<Choice> choicesAt(const Theory &theory, const Timeline &timeline, int moment,
                              const Cancellation &cancelled = {});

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
