// Clauses say at once what holds whatever the lengths are, such as that a longer stretch is no shorter in
// time. How the lengths add up is learnt only from the models that get it wrong.

#include "checker/engine/bounded_times.h"

namespace fl::engine {

BoundedTimes::BoundedTimes(const Circuit &circuit, SatSolver &solver, const std::vector<int> &selectors)
    : m_circuit(circuit), m_solver(solver), m_selectors(selectors)
{
    for (const BitTimer &timer : circuit.timers)
        m_lengths.push_back(timer.length);
    sortUnique(m_lengths);
    for (const BitTimer &timer : circuit.timers)
        m_lengthOf.push_back(
            static_cast<int>(std::ranges::lower_bound(m_lengths, timer.length) - m_lengths.begin()));
}

std::int64_t BoundedTimes::sizeFor(std::int64_t length) const
{
    return length * length * (8 * count(m_lengths) + 5 * count(m_lengthOf));
}

/// 0 for a moment and itself, which in a clause is false.
int BoundedTimes::far(int from, int to, int length) const
{
    return from == to ? 0 : m_moments[to].far + length * to + from;
}

void BoundedTimes::addMoment(int state, const std::vector<int> &restarts)
{
    const int to = count(m_moments);
    Moment &moment = m_moments.emplace_back(Moment{.state = state, .restarts = restarts});
    for (int timer = 0; to == 0 && timer < count(m_lengthOf); ++timer)
        moment.restarts.push_back(-expired(timer, 0));
    if (to == 0)
        return;
    moment.jumped = m_solver.newVariables(1);
    moment.jumpedSince = m_solver.newVariables(to);
    moment.far = m_solver.newVariables(to * count(m_lengths));
    moment.undisturbed = m_solver.newVariables(to * count(m_lengthOf));
    const int before = m_moments[to - 1].state;
    m_solver.addClause({-moment.jumped, tick(to - 1)});
    for (int bit = 0; bit < m_circuit.bits; ++bit) {
        m_solver.addClause({-moment.jumped, -(before + bit), state + bit});
        m_solver.addClause({-moment.jumped, before + bit, -(state + bit)});
    }
    relateDistances(to);
    for (int timer = 0; timer < count(m_lengthOf); ++timer)
        runTimer(timer, to);
}

void BoundedTimes::relateDistances(int to)
{
    const Moment &moment = m_moments[to];
    for (int from = 0; from < to; ++from) {
        m_solver.addClause({-(moment.jumpedSince + from), moment.jumped,
                            from + 1 < to ? m_moments[to - 1].jumpedSince + from : 0});
        for (int length = 0; length < count(m_lengths); ++length) {
            const int isFar = far(from, to, length);
            m_solver.addClause({-isFar, tick(to - 1), far(from, to - 1, length)});
            m_solver.addClause({-isFar, tick(from), far(from + 1, to, length)});
            if (from + 1 < to) {
                m_solver.addClause({-far(from, to - 1, length), isFar});
                m_solver.addClause({-far(from + 1, to, length), isFar});
            }
            if (length > 0)
                m_solver.addClause({-isFar, far(from, to, length - 1)});
            if (m_lengths[length] > to - from)
                m_solver.addClause({-isFar, moment.jumpedSince + from});
        }
    }
}

void BoundedTimes::runTimer(int timer, int to)
{
    const Timer::Kind kind = m_circuit.timers[timer].kind;
    const int off = -m_selectors[m_circuit.timers[timer].part];
    const auto undisturbed = [&](int from, int until) {
        return from == until ? 0 : m_moments[until].undisturbed + timer * until + from;
    };
    for (int from = 0; from < to; ++from) {
        const int isFar = far(from, to, m_lengthOf[timer]);
        if (kind != Timer::Kind::NeverLate)
            m_solver.addClause({off, -expired(timer, to), -m_moments[from].restarts[timer], isFar});
        if (kind == Timer::Kind::NeverEarly)
            continue;
        m_solver.addClause(
            {-undisturbed(from, to - 1), m_moments[to].restarts[timer], undisturbed(from, to)});
        m_solver.addClause({off, -undisturbed(from, to), -isFar, expired(timer, to)});
    }
}

void BoundedTimes::requireRest(int condition, int moment)
{
    for (int timer = 0; timer < count(m_lengthOf); ++timer)
        m_solver.addClause({-condition, -m_selectors[m_circuit.timers[timer].part], expired(timer, moment),
                            m_moments[moment].restarts[timer]});
}

void BoundedTimes::addGapsOfSteps(std::vector<Gap> &gaps)
{
    for (int to = 1; to < count(m_moments); ++to) {
        const int from = to - 1;
        gaps.push_back({from, to, 0});
        if (!holds(tick(from))) {
            gaps.push_back({to, from, 0, -tick(from)});
            continue;
        }
        gaps.push_back({from, to, 1, tick(from)});
        bool equal = true;
        for (int bit = 0; equal && bit < m_circuit.bits; ++bit)
            equal = holds(m_moments[from].state + bit) == holds(m_moments[to].state + bit);
        if (!equal)
            gaps.push_back({to, from, -1, -m_moments[to].jumped});
    }
}

/// Each run of the timer bounds the last moment before it expires, and the first after.
void BoundedTimes::addGapsOfTimer(int timer, std::vector<Gap> &gaps)
{
    const BitTimer &running = m_circuit.timers[timer];
    const int length = m_lengthOf[timer];
    for (int to = 1, start = 0; to <= count(m_moments); ++to) {
        if (holds(expired(timer, to - 1))) {
            start = to;
            continue;
        }
        const bool ends = to == count(m_moments) || holds(m_moments[to].restarts[timer]);
        const bool expires = !ends && holds(expired(timer, to));
        if ((ends || expires) && start < to - 1 && running.kind != Timer::Kind::NeverEarly)
            gaps.push_back({to - 1, start, 1 - running.length, -far(start, to - 1, length)});
        if (expires && running.kind != Timer::Kind::NeverLate)
            gaps.push_back({start, to, running.length, far(start, to, length)});
        start = ends ? to : start;
    }
}

std::optional<std::vector<Grains>> BoundedTimes::delays()
{
    std::vector<Gap> gaps;
    addGapsOfSteps(gaps);
    for (int timer = 0; timer < count(m_lengthOf); ++timer)
        addGapsOfTimer(timer, gaps);
    const Schedule schedule = earliestSchedule(count(m_moments), gaps);
    if (!schedule.times) {
        for (const int reason : schedule.conflict)
            m_solver.add(-reason);
        m_solver.add(0);
        return std::nullopt;
    }
    std::vector<Grains> delays;
    for (int to = 1; to < count(m_moments); ++to)
        delays.push_back((*schedule.times)[to] - (*schedule.times)[to - 1]);
    return delays;
}

} // namespace fl::engine
