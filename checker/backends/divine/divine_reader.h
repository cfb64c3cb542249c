// What DiVinE prints about a model of dve_printer.h.

#pragma once

#include "checker/backends/external/engine_answer.h"

namespace fl {

/// Standard output and standard error.
EngineAnswer readDivine(const QByteArray &report, const QByteArray &trace, int variables);

} // namespace fl
