// One SAT solver holds a few steps of the circuit, and each detour is a call with its two ends as
// assumptions. Which steps take time is settled later, so the tick is left open.

#include "checker/engine/detours.h"

namespace fl::engine {

namespace {

constexpr int stepsOfAWait = 3;

} // namespace

Detours::Detours(const Circuit &circuit, const std::vector<bool> &parts, int bits)
    : m_circuit(circuit), m_bits(bits), m_step(circuit), m_truth(m_solver.newVariables(1))
{
    for (const Constraint &constraint : circuit.constraints) {
        if ((constraint.when == When::Always || constraint.when == When::EveryStep) &&
            (constraint.part >= count(parts) || parts[constraint.part]))
            m_step.require(constraint.literal, 0);
    }
    for (const BitTimer &timer : circuit.timers) {
        m_step.define(timer.restarts);
        m_step.define(timer.restarts ^ 1);
    }
    m_solver.addClause({m_truth});
    unroll(stepsOfAWait);
    for (int bit = bits; bit < circuit.bits; ++bit)
        m_solver.addClause({-(firstOf(0) + bit)});
}

void Detours::unroll(int length)
{
    while (count(m_frames) < length) {
        const int now = m_frames.empty() ? m_solver.newVariables(m_circuit.bits) : m_frames.back().next;
        m_frames.push_back(
            {now, m_solver.newVariables(m_circuit.bits), m_solver.newVariables(m_step.gateVariables())});
        m_step.stamp(m_frames.back(), [this](int literal) { m_solver.add(literal); });
        const int waits = m_waits.emplace_back(m_solver.newVariables(1));
        for (int bit = 0; bit < m_bits; ++bit) {
            m_solver.addClause({-waits, -(now + bit), m_frames.back().next + bit});
            m_solver.addClause({-waits, now + bit, -(m_frames.back().next + bit)});
        }
    }
    m_solver.declareVariables();
}

void Detours::assumeState(int moment, const State &state)
{
    for (int bit = 0; bit < m_bits; ++bit) {
        if (bit != m_circuit.tick / 4)
            m_solver.assume(state[bit] ? firstOf(moment) + bit : -(firstOf(moment) + bit));
    }
}

bool Detours::solve()
{
    constexpr int conflicts = 500;
    m_solver.limit("conflicts", conflicts);
    return m_solver.solve() == SatSolver::satisfiable;
}

Detours::State Detours::stateAt(int moment)
{
    State state(m_bits);
    for (int bit = 0; bit < m_bits; ++bit)
        state[bit] = bit != m_circuit.tick / 4 && m_solver.isTrue(firstOf(moment) + bit);
    return state;
}

int Detours::restartOf(int timer, int step) const
{
    const Literal restarts = m_circuit.timers[timer].restarts;
    return restarts > 1 ? m_step.solverLiteral(restarts, m_frames[step]) : restarts == 1 ? m_truth : -m_truth;
}

const std::optional<Detours::State> &Detours::waitBetween(const State &from, const State &to)
{
    const auto [entry, isNew] = m_waitsFound.try_emplace({from, to});
    if (!isNew)
        return entry->second;
    State kept(m_bits, true);
    for (int bit = 0; bit < m_bits; ++bit)
        kept[bit] = from[bit] == to[bit];
    for (const BitTimer &timer : m_circuit.timers)
        kept[timer.expiredBit] = !from[timer.expiredBit];
    for (int timer = 0; timer < count(m_circuit.timers); ++timer) {
        for (int step = 0;
             step < stepsOfAWait && !m_circuit.holds(m_circuit.timers[timer].restarts, from, to); ++step)
            m_solver.assume(-restartOf(timer, step));
    }
    assumeState(0, from);
    assumeState(stepsOfAWait, to);
    m_solver.assume(m_waits[1]);
    for (int bit = 0; bit < m_bits; ++bit) {
        if (kept[bit] && bit != m_circuit.tick / 4)
            m_solver.assume(from[bit] ? firstOf(1) + bit : -(firstOf(1) + bit));
    }
    if (solve())
        entry->second = stateAt(1);
    return entry->second;
}

/// A timer that has to run its full length expires only after a wait in which it runs, and not at all if it
/// is longer than the round can be.
void Detours::requireRoom(int condition, const State &start, int length, Grains longest)
{
    for (int index = 0; index < count(m_circuit.timers); ++index) {
        const BitTimer &timer = m_circuit.timers[index];
        const auto expiresOnlyIf = [&](int step, int needed) {
            m_solver.addClause({-condition, firstOf(step) + timer.expiredBit,
                                -(firstOf(step + 1) + timer.expiredBit), needed});
        };
        if (timer.kind == Timer::Kind::NeverLate || timer.length == 1)
            continue;
        if (timer.length > longest || m_circuit.holds(timer.restarts, start, start))
            expiresOnlyIf(0, 0);
        for (int step = 1; step < length; ++step) {
            expiresOnlyIf(step, timer.length > longest ? 0 : m_waits[step - 1]);
            expiresOnlyIf(step, -restartOf(index, step - 1));
        }
    }
}

/// It keeps as many bits as it can as they are throughout, since whatever moves may set off other timers.
Detours::Path Detours::searchRound(const State &state, int timer, const std::vector<int> &undisturbed,
                                   int length, bool rests)
{
    const int first = m_solver.newVariables(m_bits);
    const int isRoomy = m_solver.newVariables(1);
    unroll(length);
    requireRoom(isRoomy, state, length, m_circuit.timers[timer].length);
    std::vector<int> restarts;
    for (int step = 0; step < length; ++step) {
        restarts.push_back(m_solver.newVariables(1));
        m_solver.addClause({-restarts.back(), restartOf(timer, step)});
        m_solver.addClause({-restarts.back(), rests ? m_waits[step] : m_truth});
    }
    std::vector<int> still;
    for (int bit = 0; bit < m_bits; ++bit) {
        for (int moment = 1; moment < length; ++moment)
            m_solver.addClause(
                {-(first + bit), state[bit] ? firstOf(moment) + bit : -(firstOf(moment) + bit)});
        const bool isTimer = std::ranges::count(m_circuit.timers, bit, &BitTimer::expiredBit) > 0;
        if (bit != m_circuit.tick / 4)
            still.insert(isTimer ? still.begin() : still.end(), first + bit);
    }
    for (;;) {
        assumeState(0, state);
        assumeState(length, state);
        m_solver.assume(isRoomy);
        for (int step = 0; step < length; ++step) {
            for (const int other : undisturbed)
                m_solver.assume(-restartOf(other, step));
        }
        for (const int literal : still)
            m_solver.assume(literal);
        for (const int literal : restarts)
            m_solver.constrain(literal);
        m_solver.constrain(0);
        if (solve())
            break;
        const auto last = std::find_if(still.rbegin(), still.rend(), [this](int literal) {
            return m_solver.status() == SatSolver::unsatisfiable && m_solver.failed(literal);
        });
        if (last == still.rend())
            return {};
        still.erase(std::next(last).base());
    }
    Path path;
    for (int moment = 1; moment <= length; ++moment)
        path.push_back(stateAt(moment));
    path.erase(std::unique(path.begin(), path.end()), path.end());
    return path;
}

Detours::Path Detours::roundFrom(const State &state, int timer, const std::vector<int> &undisturbed)
{
    // A round of an exact timer takes a fixed time, unless the timer rests in it.
    const bool isExact = m_circuit.timers[timer].kind == Timer::Kind::Exact;
    for (const bool rests : isExact ? std::vector{true, false} : std::vector{false}) {
        for (const int length : {4, 8, 12}) {
            if (Path path = searchRound(state, timer, undisturbed, length, rests); !path.empty())
                return path;
        }
    }
    return {};
}

} // namespace fl::engine
