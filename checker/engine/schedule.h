// Finds times for the moments of a lasso, given bounds on their differences.

#pragma once

#include "model/ids.h"
#include <optional>

namespace fl::engine {

/// Moment `to` is at least `time` later than moment `from`. The time may be negative.
struct Gap {
    int from = 0;
    int to = 0;
    Grains time = 0;
    /// The solver's literal that imposes it, or 0 if it always holds.
    int reason = 0;
};

struct Schedule {
    /// The earliest time of each moment, if the gaps allow any.
    std::optional<std::vector<Grains>> times{};
    /// Otherwise, the reasons of some gaps that cannot all hold.
    std::vector<int> conflict{};
};

Schedule earliestSchedule(int moments, const std::vector<Gap> &gaps);

} // namespace fl::engine
