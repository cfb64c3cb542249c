// Looks for a shorter or a more particular behaviour than the one that a check came upon.
// It only searches, to a fixed depth and with the built-in engine, so it is quick and always finds the same.

#pragma once

#include "checker/search/oracle.h"

#include <set>

namespace fl {

class StorySearch
{
public:
    StorySearch(const Theory &checked, const Cancellation &cancelled);

    /// A copy, to which goals can be added.
    Theory &theory() { return *m_theory; }

    /// Shortened. A witness that it shares with other questions is first exchanged for one of its own.
    Evidence own(Evidence evidence);
    /// Like `wanted` with its rules and its goal, shortened. `also` holds in it too, until it is shortened.
    std::optional<Evidence> find(Evidence wanted, FormulaId also = Formulas::truth);
    /// Shortened, and with nothing done twice that once is enough for.
    Evidence tidied(Evidence evidence);

    /// Each story may search in vain only so much.
    void beginStory() { m_inVain = 0; }

private:
    Baseline baselineOf(const Evidence &evidence);
    Question questionOf(const Evidence &wanted, FormulaId also, const Baseline &baseline);
    Evidence shortened(Evidence evidence) const;

    std::shared_ptr<Theory> m_theory;
    const Network m_network;
    Memory m_memory;
    int m_inVain = 0;
    Oracle m_oracle;
    std::map<std::shared_ptr<const Behaviour>, WitnessPtr> m_components;
    /// Under these rules and for this goal, no story was found that does the action only once.
    std::set<std::tuple<Rules, FormulaId, int>> m_neededTwice;
};

/// The evidence with another behaviour, which moves nothing that its own did not.
Evidence withBehaviour(Evidence evidence, Behaviour behaviour);

} // namespace fl
