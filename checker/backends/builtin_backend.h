#pragma once

#include "checker/backends/backend.h"

namespace fl {

/// Talks to `formalex-engine`, which stays alive between questions and is restarted after a failure.
std::unique_ptr<Backend> makeBuiltinBackend(const BackendOptions &options);

/// Where the engine is expected: beside the running program.
QString builtinEnginePath();

/// Reads the words of one reply of the engine (see engine/protocol.h). Nothing if they are malformed.
std::optional<Reply> readBuiltinReply(const std::vector<std::int32_t> &words);

} // namespace fl
