// The tentative choices at the present moment of a simulation, with a trail to undo them, as in a SAT solver:
// the acts done, their effects on the background, and the values that must stay as they are.

#pragma once

#include "checker/search/simulation/history.h"

namespace fl {

/// What should be brought about first, for a try that failed to work in a later round.
struct Need {
    /// One of these three: a formula to hold, an interval to be open or closed, or an action to be done.
    FormulaId formula = none;
    int interval = none;
    int action = none;
    bool positive = true;
    /// For one step of a count: the number to reach, and how far off it is. The distance, like the reason, is
    /// no part of which need it is.
    int target = 0;
    qint64 distance = 0;
    /// Of the try that lacked it.
    int reason = none;

    bool isStep() const { return distance > 0; }
    bool operator<(const Need &other) const
    {
        return std::tie(formula, interval, action, positive, target) <
               std::tie(other.formula, other.interval, other.action, other.positive, other.target);
    }
};

class Choices
{
public:
    Choices(const Network &network, History &history);

    /// Why what follows is chosen: an index that means something to the caller.
    int reason = none;
    /// The elements that have changed and whose readers have not been looked at, each with its reason.
    std::vector<std::pair<Node, int>> news;
    /// What stood in the way of the tries since these were last cleared.
    std::vector<Need> needs;
    std::vector<int> obstacles;
    /// The values that fixed facts would have had to have from the start.
    std::vector<std::pair<Node, int>> fromTheStart;

    /// All that was chosen is final, and nothing is relied on.
    void beginMoment();
    int mark() const { return count(m_trail); }
    void undo(int mark);

    /// These make it so and rely on it, or fail, after which the caller must undo.
    bool setAtom(const Formula &atom, bool positive);
    bool setInterval(int interval, bool open);
    bool perform(int action);
    /// Notes the need. Always false.
    bool lacks(Need need);
    /// Relies on an element as it is. Always true.
    bool pin(int slot);

private:
    struct Pin {
        qint64 stamp = 0;
        int reason = none;
    };

    /// An element, or for an action its output and amount.
    int detailOf(int action) const { return m_firstDetail + action; }
    bool isFree(int slot);

    bool change(Node element, int value, int amount = 0);
    bool isEnabled(int action);
    bool takeEffect(int action);
    int valueAfter(int counter, int action);
    bool setDetail(const Formula &atom, bool positive);
    bool setCounter(const Formula &atom, bool positive);
    bool setFact(const Formula &atom, bool positive);

    const Network &m_network;
    const Background &m_background;
    History &m_history;
    int m_firstDetail;
    std::vector<Pin> m_pins;
    qint64 m_stamp = 0;
    int m_acts = 0;
    /// A slot that was pinned, or the complement of an element that was changed.
    std::vector<int> m_trail;
};

} // namespace fl
