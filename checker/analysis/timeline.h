#pragma once

#include "checker/analysis/report.h"

namespace fl {

/// Evidence made ready to show: as short as it can be, and replayed once more.
struct Timeline {
    QString caption{};
    /// A behaviour of the whole regulation, unrolled so that Replay leaves it as it is.
    Behaviour behaviour{};
    /// The elements that matter to what it shows, by index into the background.
    std::vector<int> actions{};
    std::vector<int> intervals{};
    std::vector<int> counters{};
    /// The instances of the rules concerned that have a part in it.
    std::vector<int> instances{};
};

/// Takes some replays, so it is done when a timeline is wanted and not during the check.
Timeline makeTimeline(const Theory &theory, const Evidence &evidence);

/// Where a rule instance stands at one moment.
struct RuleState {
    /// One of its duties arises now, and did not at the moment before.
    bool triggered = false;
    /// A duty is in force.
    bool binding = false;
    /// A duty is met now.
    bool kept = false;
    /// The demand fails now, and the reparation does or does not make up for it.
    bool repaired = false;
    bool broken = false;
};

class Replay;
std::vector<RuleState> ruleStates(const Theory &theory, Replay &replay, int instance);

/// What happens at one moment, in whole sentences.
struct Event {
    int moment = 0;
    QString text{};
    /// The clauses that it speaks of.
    std::vector<int> clauses{};
    /// It is in the part that repeats for ever.
    bool repeats = false;
};

/// One event for each moment at which something that matters finishes or changes. With `starts`,
/// moments at which an action only starts are told too; otherwise only where a formula asks for them.
std::vector<Event> narrate(const Theory &theory, const Timeline &timeline, bool starts = false);

/// How the behaviour goes on after the events: "Nothing more happens." or "Events 3 to 5 repeat for ever."
QString describeEnding(const std::vector<Event> &events);

/// The name with its agent: "Pay (by a tenant)".
QString actionLabel(const Theory &theory, int action);
QString intervalLabel(const Theory &theory, int interval);
QString counterLabel(const Theory &theory, int counter);

} // namespace fl
