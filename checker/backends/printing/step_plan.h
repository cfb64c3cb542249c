// A transition system as a program for an explicit-state engine.
//
// Any number of actions may move in one step, so trying whole steps would cost a power of two for each
// state. The plan chooses one variable after another instead, tests each condition as soon as what it
// reads is chosen, and sets a value back to 0 once nothing will read it, so that steps which have come to
// the same thing are explored once.

#pragma once

#include "checker/backends/printing/term_pool.h"

namespace fl {

struct Assignment {
    int slot = none;
    TermId value = none;
};

/// Gives `slot` the value of any one move whose guard holds. With no such move the step fails.
struct Stage {
    int slot = none;
    std::vector<Move> moves{};
    /// The rules whose conditions are part of the guards.
    std::vector<int> rules{};
    /// Slots to set to 0 afterwards.
    std::vector<int> forgotten{};
    /// About how many of the moves can be taken from one state.
    int branches = 1;
};

/// The stages that make a moment. After them, a counter goes past each fairness condition that holds
/// in its turn, and then come the assignments of `arrival`.
struct PlanPassage {
    std::vector<Stage> stages{};
    /// At least one. A run is fair if the counter gets past the last one again and again.
    std::vector<TermId> fairness{};
    std::vector<Assignment> arrival{};
};

/// Terms read slots, with `TermOp::Now`. The slots are the variables, then their next values, then
/// truth values that stand for long terms. Between steps, all but the variables are 0.
struct StepPlan {
    TermPool terms{};
    int variables = 0;
    int slotCount = 0;
    PlanPassage first{};
    PlanPassage step{};

    int nextSlot(int variable) const { return variables + variable; }
    /// `none` for a truth value.
    int variableOf(int slot) const { return slot >= 0 && slot < 2 * variables ? slot % variables : none; }
};

/// With `keepsMoment` the variables are not forgotten, so a temporal formula may read them at any time.
StepPlan planSteps(const TransitionSystem &system, bool keepsMoment);

} // namespace fl
