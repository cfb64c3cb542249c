// The one form in which every back end gets a question: finite variables, their moves, and conditions on
// runs. Temporal formulas are already compiled into it, so no engine translates LTL. The question is
// whether some infinite run meets every condition. No Qt here: the built-in engine is a program of its
// own.

#pragma once

#include "model/ids.h"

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
    Promise,  ///< a guess that a temporal formula holds from the next moment on
    Anchor    ///< marks the moment at which the soft goals are to hold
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
    /// The rule or soft goal that it comes from, or `none` for the background and the goal.
    int group = none;
};

struct TransitionSystem {
    std::vector<Term> terms{};
    std::vector<Variable> variables{};
    std::vector<Condition> conditions{};
    /// Groups below `ruleCount` are rules. The next `softGoalCount` are soft goals: a run should meet as many
    /// as it can, the earlier first. Only an engine that `takesSoftGoals` gets any.
    int ruleCount = 0;
    int softGoalCount = 0;
    /// With soft goals: the length of lasso to try. Finding none is no failure.
    int searchDepth = 0;
};

/// A lasso of the system: the value of each variable at each moment.
struct Run {
    std::vector<std::vector<int>> moments{};
    int loopStart = 0;
};

/// Equal systems have equal digests. It is wide enough to be the key under which an answer is kept.
using SystemDigest = std::pair<Digest, Digest>;
SystemDigest digestOf(const TransitionSystem &system);

/// Flat forms for the pipe to the built-in engine.
std::vector<std::int32_t> flatten(const TransitionSystem &system);
std::optional<TransitionSystem> unflatten(const std::vector<std::int32_t> &words);

} // namespace fl
