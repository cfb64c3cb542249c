// The one form in which every back end gets a question: finite variables, their moves, and conditions on
// runs. Temporal formulas are already compiled into it, so no engine translates LTL. The question is
// whether some infinite run meets every condition. No Qt here: the built-in engine is a program of its
// own.

#pragma once

#include "model/ids.h"

#include <array>
#include <optional>

namespace fl {

using TermId = int;

enum class TermOp : std::uint8_t {
    False,
    True,
    Number, ///< `value`
    Now,    ///< variable `value` at this moment; always an integer, never a truth value
    Next,   ///< variable `value` at the next moment
    Plus,   ///< the operand plus `value`, which may be negative
    Equal,  ///< of two integers
    Less,   ///< of two integers
    Not,
    And, ///< two or more operands
    Or   ///< two or more operands
};

/// Terms are shared, and operands come before the terms that use them.
struct Term {
    TermOp op = TermOp::False;
    int value = 0;
    std::vector<TermId> operands{};
};

/// If `guard` holds, the variable may take `value` next, which is then within its range. Both read
/// any variable now, and only earlier variables next. With no move enabled there is no next moment.
struct Move {
    TermId guard = none;
    TermId value = none;
};

enum class VariableRole : std::uint8_t {
    Phase,    ///< of an action: the values of fl::Phase
    Output,   ///< of an action: 0 for none, or else the index of the value plus 1
    Occurred, ///< of an action
    Starts,   ///< how often an action has started
    Open,     ///< of an interval
    Openings, ///< how often an interval has opened
    Value,    ///< of a counter
    Amount,   ///< of an action: which of the stretches that the question tells apart
    Fact,     ///< likewise
    Tick,     ///< the step to the next moment takes a grain
    Expired,  ///< of a timer
    Clock,    ///< how long a timer has run
    Past,     ///< what a formula remembers of earlier moments
    Claim,    ///< set at the first moment only if a formula holds
    Promise,  ///< a guess that a temporal formula holds from the next moment on
};

struct Variable {
    VariableRole role = VariableRole::Promise;
    int minimum = 0;
    int maximum = 1;
    /// It starts with any value from the first to the second.
    int initialMinimum = 0;
    int initialMaximum = 0;
    std::vector<Move> moves{};
};

enum class When : std::uint8_t {
    Initially,      ///< at the first moment; reads only Now
    Always,         ///< at every moment; reads only Now
    EveryStep,      ///< reads Now and Next
    InfinitelyOften ///< reads only Now
};

struct Condition {
    When when = When::Always;
    TermId term = none;
    /// The rule that it comes from, or `none` for the background and the goal.
    int group = none;
};

/// Measures the time since its last restart, and ties the variable `expired` to it. The moves of that
/// variable leave time out, so a system without its timers allows more runs. A timer that is not expired
/// at the first moment starts then.
struct Timer {
    /// What the question relies on. An exact timer will always do, and the looser kinds make lassos shorter.
    enum class Kind : std::uint8_t {
        NeverEarly, ///< It expires only once `length` has passed.
        NeverLate,  ///< It has expired once `length` has passed.
        Exact
    };
    Kind kind = Kind::Exact;
    int expired = none;
    Grains length = 1;
    /// Reads the step: the time is 0 at the moment to which it leads.
    TermId restarts = none;
    /// The same, said of one moment, be it the one before the restart or the one after.
    TermId rests = none;
};

struct TransitionSystem {
    std::vector<Term> terms{};
    std::vector<Variable> variables{};
    std::vector<Condition> conditions{};
    std::vector<Timer> timers{};
    /// The variable with the role Tick. There is one if there are timers.
    int tick = none;
    /// The rules are groups 0 and up.
    int ruleCount = 0;
    /// If not 0, only a lasso of up to this length is wanted, and no proof.
    int searchDepth = 0;
};

/// A lasso of the system: the value of each variable at each moment.
struct Run {
    std::vector<std::vector<int>> moments{};
    int loopStart = 0;
    /// The time after each moment, if not just its tick. A delay of several grains leads to an equal moment,
    /// and stands for that many steps.
    std::vector<Grains> delays{};
};

/// Equal systems have equal digests. It is wide enough to be the key under which an answer is kept.
using SystemDigest = std::pair<Digest, Digest>;
SystemDigest digestOf(const TransitionSystem &system);

/// A length of time as two words of the pipe, and back.
constexpr int grainBits = 30;
constexpr std::array<std::int32_t, 2> wordsOf(Grains time)
{
    return {static_cast<std::int32_t>(time >> grainBits),
            static_cast<std::int32_t>(time & ((1 << grainBits) - 1))};
}
constexpr Grains grainsOf(std::int32_t high, std::int32_t low)
{
    return Grains{high} * (1 << grainBits) + low;
}

/// Flat forms for the pipe to the built-in engine.
std::vector<std::int32_t> flatten(const TransitionSystem &system);
std::optional<TransitionSystem> unflatten(const std::vector<std::int32_t> &words);

} // namespace fl
