// Ends a simulation as a lasso. At a pause, when no duty is pending, it performs the temporal actions that
// are still to come, and opens and closes the `repeatedly` intervals until a state repeats. In a procedure
// that goes round for ever, each wait counts as a pause.

#pragma once

#include "checker/search/simulation/promises.h"

#include <set>

namespace fl {

class Chores
{
public:
    /// Of the nodes that are in `restless` at the time.
    Chores(const Network &network, const std::vector<Node> &restless, History &history, Choices &choices,
           Promises &promises);

    void reset();
    int pauses() const { return count(m_pauses); }
    /// The next step of each sequence, or else the `repeatedly` interval that has kept still longest opens or
    /// closes.
    bool doNext();
    /// When only time can bring what is awaited: whether the same was awaited before, and so always will be.
    bool comesRound();
    /// At a pause: the earlier one from which everything can repeat, or `none`.
    int loopStart();

private:
    std::vector<Node> calendar() const;
    Digest pending() const;

    const Network &m_network;
    const std::vector<Node> &m_restless;
    History &m_history;
    Choices &m_choices;
    Promises &m_promises;
    /// The `repeatedly` intervals that can rest while their scope is closed.
    std::vector<Node> m_scopedCalendar;
    /// The moment and the state of each pause.
    std::vector<std::pair<int, Digest>> m_pauses;
    /// What was pending at each wait.
    std::set<Digest> m_waits;
    bool m_comesRound = false;
};

} // namespace fl
