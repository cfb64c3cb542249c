// What a chart says at one place, in plain text.

#pragma once

#include "views/timeline/chart.h"

namespace fl {

/// The event of a step, and after the last one how the behaviour goes on.
QString describeStep(const Chart &chart, int step);

/// "ban is in effect". Empty for a heading.
QString describeRow(const ChartRow &row, int moment);

/// "Now ban is in effect; bbc is 1."
QString describeState(const Chart &chart, int moment);

} // namespace fl
