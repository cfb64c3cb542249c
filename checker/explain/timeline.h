// Evidence made ready to show, with only the rows that matter.

#pragma once

#include "checker/results/report.h"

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
    std::vector<int> facts{};
    /// The instances of the rules concerned that have a part in it.
    std::vector<int> instances{};
    std::vector<ShownBar> bars{};
    /// A time that the user has waited for. It is an event even if nothing happens then.
    Grains awaited = none;
};

/// Takes some replays, so it is done when a timeline is wanted and not during the check.
Timeline makeTimeline(const Theory &theory, const Evidence &evidence);

/// The words with their agent: "pay the rent (the tenant)".
QString actionLabel(const Theory &theory, int action);
QString intervalLabel(const Theory &theory, int interval);
QString counterLabel(const Theory &theory, int counter);

/// "high", "18", "yes"
QString factValueName(const Theory &theory, int fact, int value);

} // namespace fl
