// Makes evidence as short as it can be.

#pragma once

#include "checker/results/report.h"

namespace fl {

/// The evidence's own behaviour without the events that play no part and the moments that add
/// nothing. Each cut is kept only if what is left still replays.
Behaviour shortened(const Theory &theory, const Evidence &evidence);

} // namespace fl
