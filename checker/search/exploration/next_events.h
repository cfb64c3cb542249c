// Lists what could happen next at a moment of a timeline, for "What if…": each action that can move, each
// fact that can change and each term that can pass. Only the background is asked, so an event may break a
// rule.

#pragma once

#include "checker/backends/backend.h"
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

/// The beginning with the event added, or nothing if the background does not allow that.
std::optional<Beginning> extended(const Theory &theory, Beginning beginning, const Choice &choice);

} // namespace fl
