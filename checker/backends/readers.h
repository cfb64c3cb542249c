#pragma once

#include "checker/encoding/transition_system.h"

#include <QByteArray>

/// What the model checkers print about the models of `printers.h`. These are pure functions that take
/// any bytes. A run that they give has `variables` values at each moment and a loop that is not
/// empty; whether it is a run of the system is for `isRunOf` to say.
namespace fl {

struct EngineAnswer {
    enum class Kind {
        Unreadable,
        NoRun, ///< The engine says so, and that its search was complete.
        Found, ///< `run` is missing if the trace is, or is not whole.
        TooDeep,
        OutOfMemory,
        StateTooLarge,
        Incomplete ///< The search was cut short or weakened in some other way.
    };

    Kind kind = Kind::Unreadable;
    std::optional<Run> run{};
};

/// The output of `pan -a`. It holds no run: that comes from replaying the trail.
EngineAnswer::Kind readSpinSearch(const QByteArray &output);
/// The output of `pan -S`.
std::optional<Run> readSpinTrail(const QByteArray &output, int variables);

/// Standard output.
EngineAnswer readNuSmv(const QByteArray &output, int variables);

/// Standard output and standard error.
EngineAnswer readDivine(const QByteArray &report, const QByteArray &trace, int variables);

} // namespace fl
