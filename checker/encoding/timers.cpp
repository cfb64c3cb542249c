// A timer for a deadline may expire early, and one for a wait late. Each translation here makes it expire
// exactly on time, which loses no behaviour and leaves fewer states.

#include "checker/encoding/timers.h"

#include "checker/encoding/terms.h"
#include <utility>

#include <map>
#include <numeric>

namespace fl {

namespace {

void require(TransitionSystem &system, When when, TermId term)
{
    if (term != Terms::yes)
        system.conditions.push_back({when, term});
}

/// How many boundaries between units a timer has crossed: at least when it has expired, at most before.
std::pair<Grains, Grains> crossings(const Timer &timer, Grains unit)
{
    return {timer.length / unit, (timer.length + unit - 2) / unit};
}

/// The unit that loses least. Written terms are round numbers, and a length is one of those or a grain more.
Grains bestUnit(const std::vector<Timer> &timers, int units)
{
    const Grains longest = std::ranges::max(timers, {}, &Timer::length).length;
    const auto lossOf = [&timers](Grains unit) {
        Grains loss = unit;
        for (const Timer &timer : timers)
            loss += (crossings(timer, unit).second - crossings(timer, unit).first) * unit;
        return loss;
    };
    Grains best = (longest + units - 1) / units;
    for (const Timer &timer : timers) {
        for (const Grains term : {timer.length, timer.length - 1}) {
            for (int parts = 1; parts <= units; ++parts) {
                if (const Grains unit = term / parts;
                    unit > 0 && unit * units >= longest - 1 && lossOf(unit) < lossOf(best))
                    best = unit;
            }
        }
    }
    return best;
}

/// The largest unit of which every length is a multiple, or a grain more.
Grains commonUnit(const std::vector<Timer> &timers)
{
    std::vector<Grains> units{0};
    for (const Timer &timer : timers) {
        std::vector<Grains> common;
        for (const Grains unit : units)
            append(common, {std::gcd(unit, timer.length), std::gcd(unit, timer.length - 1)});
        sortUnique(common);
        units = std::move(common);
    }
    return units.back();
}

class TimerOrder
{
public:
    explicit TimerOrder(TransitionSystem &system)
        : m_system(system), m_terms(system.terms), m_timers(std::exchange(system.timers, {}))
    {
    }

    void compareByLength()
    {
        for (const Timer &younger : m_timers) {
            const TermId expires =
                m_terms.all({m_terms.is(younger.expired, 0), m_terms.willBe(younger.expired, 1)});
            require(m_system, When::EveryStep, m_terms.implies(expires, m_terms.is(m_system.tick, 1)));
            for (const Timer &older : m_timers) {
                if (&older == &younger || older.length > younger.length)
                    continue;
                const TermId ahead = startedNoLater(older, younger);
                require(m_system, When::Always,
                        m_terms.implies(m_terms.all({ahead, hasExpired(younger)}), hasExpired(older)));
                if (older.length < younger.length)
                    require(m_system, When::EveryStep,
                            m_terms.implies(m_terms.all({ahead, expires}), hasExpired(older)));
            }
        }
    }

private:
    TermId hasExpired(const Timer &timer) { return m_terms.is(timer.expired, 1); }

    /// A term that holds only while `older` has run at least as long as `younger`.
    TermId startedNoLater(const Timer &older, const Timer &younger)
    {
        if (older.restarts == younger.restarts)
            return Terms::yes;
        const auto [entry, isNew] =
            m_known.try_emplace({older.expired, younger.expired}, m_terms.is(count(m_system.variables), 1));
        const TermId known = entry->second;
        if (!isNew)
            return known;
        const TermId next =
            m_terms.any({younger.restarts, m_terms.all({known, m_terms.negation(older.restarts)})});
        m_system.variables.push_back(
            {VariableRole::Past,
             0,
             1,
             0,
             1,
             {{m_terms.negation(next), m_terms.number(0)}, {next, m_terms.number(1)}}});
        const TermId fresh = m_terms.is(younger.expired, 0);
        require(m_system, When::Initially,
                m_terms.all({m_terms.implies(known, fresh), m_terms.implies(fresh, known)}));
        return known;
    }

    TransitionSystem &m_system;
    Terms m_terms;
    std::vector<Timer> m_timers;
    std::map<std::pair<int, int>, TermId> m_known;
};

} // namespace

void requireTimeToPass(TransitionSystem &system)
{
    Terms terms(system.terms);
    require(system, When::InfinitelyOften, terms.is(system.tick, 1));
    for (const Timer &timer : system.timers)
        require(system, When::InfinitelyOften, terms.any({terms.is(timer.expired, 1), timer.rests}));
}

TransitionSystem withOrderedTimers(TransitionSystem system)
{
    requireTimeToPass(system);
    TimerOrder(system).compareByLength();
    return system;
}

TransitionSystem withRoughTimers(TransitionSystem system, int units)
{
    if (system.timers.empty())
        return system;
    requireTimeToPass(system);
    Terms terms(system.terms);
    const Grains unit = bestUnit(system.timers, units);
    const TermId ticks = terms.is(system.tick, 1);
    // Whether the step to the next moment crosses a boundary between two units.
    const TermId crosses = unit == 1 ? ticks : terms.is(count(system.variables), 1);
    if (unit > 1) {
        system.variables.push_back(
            {VariableRole::Tick, 0, 1, 0, 1, {{Terms::yes, terms.number(0)}, {Terms::yes, terms.number(1)}}});
        require(system, When::Always, terms.implies(crosses, ticks));
    }
    for (const Timer &timer : std::exchange(system.timers, {})) {
        const auto [least, most] = crossings(timer, unit);
        const TermId clock = terms.now(count(system.variables));
        const auto isBelow = [&](Grains bound) {
            return terms.less(clock, terms.number(static_cast<int>(bound)));
        };
        const TermId stops = terms.any({timer.restarts, terms.willBe(timer.expired, 1)});
        const TermId runs = terms.negation(stops);
        system.variables.push_back({VariableRole::Clock,
                                    0,
                                    static_cast<int>(most),
                                    0,
                                    0,
                                    {{stops, terms.number(0)},
                                     {terms.all({runs, terms.negation(crosses)}), clock},
                                     {terms.all({runs, crosses, isBelow(most)}), terms.plus(clock, 1)}}});
        const TermId expires = terms.all({terms.is(timer.expired, 0), terms.willBe(timer.expired, 1)});
        const TermId isDue = terms.any(
            {terms.negation(isBelow(least)), terms.all({crosses, terms.negation(isBelow(least - 1))})});
        require(system, When::EveryStep, terms.implies(expires, terms.all({ticks, isDue})));
    }
    return system;
}

TransitionSystem withCountedTimers(TransitionSystem system)
{
    Terms terms(system.terms);
    for (const Timer &timer : std::exchange(system.timers, {})) {
        const int clock = count(system.variables);
        const int last = static_cast<int>(timer.length - 1);
        const TermId ticks = terms.is(system.tick, 1);
        const TermId expires =
            terms.all({terms.negation(timer.restarts),
                       terms.any({terms.is(timer.expired, 1),
                                  terms.all({ticks, last == 0 ? Terms::yes : terms.is(clock, last)})})});
        system.variables[timer.expired].moves = {{terms.negation(expires), terms.number(0)},
                                                 {expires, terms.number(1)}};
        if (last == 0)
            continue;
        const TermId stops = terms.any({timer.restarts, terms.willBe(timer.expired, 1)});
        const TermId runs = terms.negation(stops);
        system.variables.push_back(
            {VariableRole::Clock,
             0,
             last,
             0,
             0,
             {{stops, terms.number(0)},
              {terms.all({runs, terms.negation(ticks)}), terms.now(clock)},
              {terms.all({runs, ticks, terms.less(terms.now(clock), terms.number(last))}),
               terms.plus(terms.now(clock), 1)}}});
    }
    return system;
}

void SkippingSystem::stretch(Run &run) const
{
    run.delays.clear();
    for (const std::vector<int> &moment : run.moments)
        run.delays.push_back(moment[system.tick] *
                             (moment[phase] == system.variables[phase].maximum ? skip : 1));
}

std::optional<SkippingSystem> withSkippingTimers(TransitionSystem system, Grains longest)
{
    // Room to start a term, to miss it by a grain, and to miss the next one.
    constexpr int counted = 4;
    const Grains unit = commonUnit(system.timers);
    if (unit <= counted)
        return std::nullopt;
    for (Timer &timer : system.timers) {
        timer.length = timer.length / unit * counted + timer.length % unit;
        if (timer.length > longest)
            return std::nullopt;
    }
    Terms terms(system.terms);
    const int phase = count(system.variables);
    const TermId ticks = terms.is(system.tick, 1);
    const TermId skips = terms.all({ticks, terms.is(phase, counted - 1)});
    for (int variable = 0; variable < phase; ++variable)
        require(system, When::EveryStep,
                terms.implies(skips, terms.equal(terms.now(variable), terms.next(variable))));
    system.variables.push_back(
        {VariableRole::Clock,
         0,
         counted - 1,
         1,
         1,
         {{terms.negation(ticks), terms.now(phase)},
          {skips, terms.number(0)},
          {terms.all({ticks, terms.negation(skips)}), terms.plus(terms.now(phase), 1)}}});
    return SkippingSystem{withCountedTimers(std::move(system)), phase, unit - counted + 1};
}

} // namespace fl
