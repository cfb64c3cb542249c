// From a question about part of a regulation to a transition system, and from a run back to a behaviour.

#pragma once

#include "checker/encoding/transition_system.h"
#include "model/behaviour/behaviour.h"
#include "model/logic/theory.h"

namespace fl {

/// How a count such as `more than 9 times in 1 year` is encoded. The first two are far smaller than the last.
enum class Counting : std::uint8_t {
    Loose, ///< It allows more runs, so a proof holds.
    Tight, ///< It is reached only within a window that opened with a finish. It proves nothing.
    Exact
};

/// A question on part of a background. The part has every element that its formulas, scopes, guards and
/// requirements mention. An action of its intervals and counters that it lacks stays idle.
struct Problem {
    std::vector<int> actions{};
    std::vector<int> intervals{};
    std::vector<int> counters{};
    std::vector<int> facts{};
    std::vector<int> sequences{};
    std::vector<int> exclusions{};
    /// Rule `i` becomes group `i`.
    std::vector<FormulaId> rules{};
    FormulaId goal = Formulas::truth;
    int searchDepth = 0;
    /// Formulas whose atoms get variables, though the question does not read them.
    std::vector<FormulaId> observed{};
    /// Each gets a variable with the role Claim.
    std::vector<FormulaId> claims{};
    Counting counting = Counting::Exact;
};

/// All of the background, with no rule and no goal.
Problem wholeBackground(const Theory &theory);

struct EncodedSlice {
    TransitionSystem system{};
    /// For each variable, its action, interval, counter or fact, or else its formula.
    std::vector<int> origins{};
    /// For the variable of a fact or an amount: the lowest number that each of its values stands for.
    std::map<int, std::vector<int>> stretches{};
    /// It has a count that is not exact, so a run may be no behaviour that answers the question.
    bool isRough = false;
};

EncodedSlice encode(const Theory &theory, const Problem &problem);

/// Reads the actions, the facts and the times of a run, and nothing else. Nothing if the run has the wrong
/// shape.
std::optional<Behaviour> decode(const Theory &theory, const EncodedSlice &encoding, const Run &run);

} // namespace fl
