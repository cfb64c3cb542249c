// Decides questions by listing every state of the background, and shares nothing with the encoding, the
// engines or the replay.

#pragma once

#include "model/logic/theory.h"

#include <map>

namespace fl::test {

/// The state space is larger than a test should explore.
struct TooManyStates {
};

class ExplicitSearch
{
public:
    explicit ExplicitSearch(Theory &theory);

    /// Whether some behaviour satisfies all of these at its first moment.
    bool isPossible(std::vector<FormulaId> formulas);

private:
    struct State {
        std::vector<int> phase, output, occurred, starts, open, openings, value, amount, fact;
        // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of a three-way comparison for a pointer
        auto operator<=>(const State &) const = default;
    };

    int idOf(const State &state);
    void addSuccessors(int id, State next, int action);
    /// With `next` as it is, but for the facts from `fact` on. `now` is `none` for the first moment.
    void addWithFacts(int now, State next, int fact);
    bool mayStart(const State &now, int action) const;
    bool settle(const State &now, State &next) const;
    bool isAllowed(const State &state) const;
    bool holds(FormulaId formula, const State &state) const;

    Formulas &m_formulas;
    const Background &m_background;
    std::vector<FormulaId> m_fairness;
    std::map<State, int> m_ids;
    std::vector<State> m_states;
    std::vector<std::vector<int>> m_successors;
    int m_initialStates = 0;
    std::map<std::vector<FormulaId>, bool> m_answers;
};

} // namespace fl::test
