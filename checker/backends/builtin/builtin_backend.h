// Talks to `formalex-engine`, which stays alive between questions and is restarted after a failure.

#pragma once

#include "checker/backends/engine_kind.h"

namespace fl {

extern const EngineKind builtinEngine;

/// Reads the words of one reply of the engine (see engine/protocol.h). Nothing if they are malformed.
std::optional<Reply> readBuiltinReply(const std::vector<std::int32_t> &words);

} // namespace fl
