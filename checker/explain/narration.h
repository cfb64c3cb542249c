// A timeline told in sentences.

#pragma once

#include "checker/explain/timeline.h"

namespace fl {

/// What happens at one moment, in whole sentences.
struct Event {
    int moment = 0;
    QString text{};
    /// The clauses that it speaks of.
    std::vector<int> clauses{};
    /// It is in the part that repeats for ever.
    bool repeats = false;
    Grains time = 0;
    /// Every ending of its story has it.
    bool shared = false;
    /// What `text` is made of: a phrase for each thing that happens, and sentences on what that means.
    QStringList happenings{};
    QStringList consequences{};
};

/// One event for each moment at which something that matters finishes or changes. With `starts`,
/// moments at which an action only starts are told too; otherwise only where a formula asks for them.
std::vector<Event> narrate(const Theory &theory, const Timeline &timeline, bool starts = false);

/// "Events 3 to 5 repeat for ever." Empty if there are events and none repeats.
QString describeEnding(const std::vector<Event> &events);

} // namespace fl
