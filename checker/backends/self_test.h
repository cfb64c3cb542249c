// Whether an engine is there and gives right answers.

#pragma once

#include "checker/backends/backend.h"

namespace fl {

struct EngineStatus {
    enum class State { Missing, Failed, Passed };

    State state = State::Missing;
    QString path{};
    QString version{};
    /// Unless it passed.
    Failure failure{};
};

/// Finds the program and gives it the self-test: a system with a run, and two with none. Blocks.
EngineStatus examine(const BackendOptions &options, const Cancellation &cancellation = {});
/// "Passed the self-test", or what is wrong.
QString describeStatus(const EngineStatus &status);

} // namespace fl
