// Sets apart in time the events that an engine made simultaneous, since a reader follows them more easily in
// turn.

#pragma once

#include "checker/results/report.h"

namespace fl {

/// The evidence's behaviour, in which what merely leads up to its first breach comes before that.
Behaviour withBreachApart(const Theory &theory, const Evidence &evidence);
/// The same, with one action to a moment wherever that can be.
Behaviour oneThingAtATime(const Theory &theory, const Evidence &evidence);

} // namespace fl
