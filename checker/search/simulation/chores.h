// What a simulation does at a pause, when nothing is awaited: it sees to sequences, and turns the calendar
// until the state repeats.

#pragma once

#include "checker/search/simulation/promises.h"

namespace fl {

class Chores
{
public:
    /// Of the nodes that are in `restless` at the time.
    Chores(const Network &network, const std::vector<Node> &restless, History &history, Choices &choices,
           Promises &promises);

    void reset() { m_pauses.clear(); }
    int pauses() const { return count(m_pauses); }
    /// The next step of each sequence, or else the `repeatedly` interval that has kept still longest opens or
    /// closes.
    bool doNext();
    /// At a pause: the earlier one from which everything can repeat, or `none`.
    int loopStart();

private:
    std::vector<Node> calendar() const;

    const Network &m_network;
    const std::vector<Node> &m_restless;
    History &m_history;
    Choices &m_choices;
    Promises &m_promises;
    /// The `repeatedly` intervals that can rest while their scope is closed.
    std::vector<Node> m_scopedCalendar;
    /// The moment and the state of each pause.
    std::vector<std::pair<int, Digest>> m_pauses;
};

} // namespace fl
