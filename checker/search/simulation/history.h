// What a simulation has made happen so far. After the first moment it goes in rounds of three moments:
// actions start, then they finish, then nothing moves. Time passes just before they finish.

#pragma once

#include "checker/search/network.h"

namespace fl {

/// Of a formula at a moment, as things stand. It is `Open` if it depends on what comes later.
enum class Truth : std::uint8_t { False, Open, True };

/// Thrown when a simulation has had its share of work.
struct Exhausted {
};

class History
{
public:
    explicit History(const Network &network);

    /// A finish of an action with its output, or a new value of an interval, a counter or a fact.
    struct Change {
        int moment = 0;
        int value = 0;
        int amount = 0;
    };

    /// Starts afresh, with so many steps to spend.
    void reset(qint64 budget);
    void spend();

    int now() const { return count(m_times) - 1; }
    Grains time() const { return m_times.back(); }
    bool isFinishing() const { return now() % 3 == 2; }
    bool isFirstAtItsTime() const { return now() > 0 && m_times[now() - 1] < time(); }
    void step(Grains delay = 0) { m_times.push_back(time() + delay); }

    const std::vector<Change> &changesOf(Node element) const { return m_changes[element]; }
    bool finishes(int action, int moment) const;
    int value(Node element, int moment) const;
    void record(Node element, int value, int amount = 0);
    void takeBack(Node element);
    /// The elements that have changed, in order, each as often as it has.
    const std::vector<Node> &changed() const { return m_changed; }

    /// The failure that this `Due` waits for has been brought about, and falls due then.
    void noteDue(FormulaId due, Grains time) { m_dues.insert(due, time); }
    bool atomHolds(const Formula &atom, int moment) const;
    Truth truth(FormulaId formula, int moment);
    /// The time at which it first or last held before now, or `none`.
    Grains firstHeld(FormulaId formula);
    Grains lastHeld(FormulaId formula);
    /// For a count such as `more than 3 times in 1 day`: the times of the finishes before the moment that it
    /// counts, latest first, and no more than it needs.
    std::vector<Grains> counted(const Formula &often, int moment);

    /// Of the present values.
    Digest state() const { return m_state; }
    /// It ends on a moment of rest. The loop is what follows `loopAfter`, or with `none` that moment alone.
    Behaviour behaviour(int loopAfter) const;

private:
    const Change *latest(Node element, int moment) const;
    int initial(Node element) const;

    bool pastHolds(FormulaId id, int moment);
    Grains heldAt(FormulaId formula, int before, bool first);
    std::vector<int> keptMoments(int loopAfter) const;

    const Network &m_network;
    const Formulas &m_formulas;
    std::vector<std::vector<Change>> m_changes;
    std::vector<Node> m_changed;
    std::vector<Grains> m_times;
    QHash<FormulaId, Grains> m_dues;
    Digest m_state = 0;
    qint64 m_budget = 0;
};

} // namespace fl
