// Each wish becomes conditions on runs. Two kinds need a bit of their own.

#include "checker/engine/wishes.h"

#include "checker/encoding/terms.h"

namespace fl::engine {

namespace {

class WishEncoding
{
public:
    WishEncoding(TransitionSystem &system, const TransitionSystem &timed)
        : m_system(system), m_timed(timed), m_terms(system.terms)
    {
    }

    void add(const Wish &wish)
    {
        switch (wish.kind) {
        case Wish::Kind::NeverRuns:
            return require(When::Always, isIdle(wish.timer));
        case Wish::Kind::NeverRunsInLoop:
            return require(When::Always, m_terms.implies(isSettled(), isIdle(wish.timer)));
        case Wish::Kind::WaitsFirst:
            return waitFirst();
        case Wish::Kind::OneFinishAtATime:
            return finishOneAtATime();
        }
    }

private:
    void require(When when, TermId term) { m_system.conditions.push_back({when, term}); }
    TermId isIdle(const Timer &timer) { return m_terms.any({m_terms.is(timer.expired, 1), timer.rests}); }

    /// It is not set at first, and may then take any value.
    TermId addBit()
    {
        m_system.variables.push_back({VariableRole::Past,
                                      0,
                                      1,
                                      0,
                                      0,
                                      {{Terms::yes, m_terms.number(0)}, {Terms::yes, m_terms.number(1)}}});
        return m_terms.is(count(m_system.variables) - 1, 1);
    }

    /// It holds from some moment on.
    TermId isSettled()
    {
        if (m_settled == none) {
            m_settled = addBit();
            require(When::EveryStep, m_terms.implies(m_settled, m_terms.shifted(m_settled)));
            require(When::InfinitelyOften, m_settled);
        }
        return m_settled;
    }

    void waitFirst()
    {
        const TermId hasWaited = addBit();
        for (int variable = 0; variable < count(m_timed.variables); ++variable)
            require(When::EveryStep,
                    m_terms.implies(m_terms.shifted(hasWaited),
                                    m_terms.equal(m_terms.now(variable), m_terms.next(variable))));
        for (const Timer &timer : m_timed.timers) {
            if (timer.kind != Timer::Kind::NeverLate && timer.length > 1)
                require(When::EveryStep,
                        m_terms.any({m_terms.is(timer.expired, 1), m_terms.willBe(timer.expired, 0),
                                     m_terms.all({hasWaited, m_terms.negation(timer.rests)})}));
        }
    }

    void finishOneAtATime()
    {
        constexpr int justFinished = 2;
        std::vector<TermId> finishes;
        for (int variable = 0; variable < count(m_timed.variables); ++variable) {
            if (m_timed.variables[variable].role == VariableRole::Phase)
                finishes.push_back(m_terms.is(variable, justFinished));
        }
        require(When::Always, m_terms.atMostOne(finishes));
    }

    TransitionSystem &m_system;
    const TransitionSystem &m_timed;
    Terms m_terms;
    TermId m_settled = none;
};

} // namespace

/// An exact timer is a breach's, and leaves the times least freedom.
std::vector<Wish> wishesFor(const TransitionSystem &timed)
{
    std::vector<Wish> wishes{{Wish::Kind::WaitsFirst}};
    for (const Timer::Kind kind : {Timer::Kind::Exact, Timer::Kind::NeverEarly}) {
        for (const Timer &timer : timed.timers) {
            if (timer.kind == kind)
                wishes.push_back({Wish::Kind::NeverRuns, timer});
        }
    }
    wishes.push_back({Wish::Kind::OneFinishAtATime});
    return wishes;
}

TransitionSystem withWishes(TransitionSystem system, const TransitionSystem &timed,
                            const std::vector<Wish> &wishes)
{
    WishEncoding encoding(system, timed);
    for (const Wish &wish : wishes)
        encoding.add(wish);
    return system;
}

} // namespace fl::engine
