// What SPIN's `pan` prints about a model of promela_printer.h.

#pragma once

#include "checker/backends/external/engine_answer.h"

namespace fl {

/// The output of `pan -a`. It holds no run: that comes from replaying the trail.
EngineAnswer::Kind readSpinSearch(const QByteArray &output);
/// The output of `pan -S`.
std::optional<Run> readSpinTrail(const QByteArray &output, int variables);

} // namespace fl
