// What NuSMV prints about a model of smv_printer.h.

#pragma once

#include "checker/backends/external/engine_answer.h"

namespace fl {

/// Standard output.
EngineAnswer readNuSmv(const QByteArray &output, int variables);

} // namespace fl
