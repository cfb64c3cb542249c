// SPIN, an explicit-state model checker.

#pragma once

#include "checker/backends/engine_kind.h"

namespace fl {

extern const EngineKind spinEngine;

} // namespace fl
