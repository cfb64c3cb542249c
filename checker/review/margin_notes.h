// What a review says in the margin of the document: a comment on each passage of a finding, and on the words
// of each remark.

#pragma once

#include "checker/backends/backend.h"
#include "checker/results/report.h"
#include "model/redline/redline.h"

namespace fl {

/// What the lawyer has accepted gets none. The stories take some searching.
std::vector<MarginNote> marginNotesOf(const Report &report, const Cancellation &cancelled = {});

} // namespace fl
