// The background theory as state machines, with guards and effects in words. They are drawn from the
// declarations, so one machine stands for the copies of all agents.

#pragma once

#include "views/automaton/graph.h"
#include "views/automaton/part.h"

namespace fl {

class LifeCycles
{
public:
    explicit LifeCycles(const Regulation &regulation);

    Graph of(Part declared) const;
    /// The automaton of the 2011 article, with its states `running` and `just_happened`. It has the
    /// transitions of the given action declarations, or of all if none is given.
    Graph control(std::vector<int> actions = {}) const;

private:
    /// What the whole background says about one action.
    struct Conditions {
        QStringList toStart;
        QStringList toFinish;
        QStringList effects;
    };

    void noteAction(int action);
    void noteInterval(const IntervalDecl &interval);
    void noteCounter(const CounterDecl &counter);
    void noteSequence(const SequenceDecl &sequence);
    void noteExclusions();
    QString startLabel(int action) const;
    QString finishLabel(int action) const;
    Graph ofAction(int action) const;
    Graph ofInterval(const IntervalDecl &interval) const;
    Graph ofCounter(const CounterDecl &counter) const;
    Graph ofSequence(const SequenceDecl &sequence) const;

    const Regulation &m_regulation;
    std::vector<Conditions> m_conditions;
};

} // namespace fl
