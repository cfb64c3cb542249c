// DiVinE 3.3, an explicit-state model checker.

#pragma once

#include "checker/backends/engine_kind.h"

namespace fl {

extern const EngineKind divineEngine;

} // namespace fl
