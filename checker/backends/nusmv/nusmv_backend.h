// NuSMV, a symbolic model checker.

#pragma once

#include "checker/backends/engine_kind.h"

namespace fl {

extern const EngineKind nuSmvEngine;

} // namespace fl
