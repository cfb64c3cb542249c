// Unrolls the circuit one moment at a time. Once a lasso is found, further calls of the solver try to keep
// each action still, so that the lasso shows little besides what the question needs.

#include "checker/engine/bounded_search.h"

namespace fl::engine {

BoundedSearch::BoundedSearch(const TransitionSystem &system, const Circuit &circuit, bool blameBackground)
    : m_system(system), m_circuit(circuit), m_step(circuit), m_selectors(circuit.parts),
      m_times(circuit, m_solver, m_selectors)
{
    for (int part = 0; part < (blameBackground ? circuit.parts : system.ruleCount); ++part)
        m_selectors[part] = m_solver.newVariables(1);
    m_loopState = m_solver.newVariables(circuit.bits);
    m_states.push_back(m_solver.newVariables(circuit.bits));

    ClauseTemplate initial(circuit);
    for (const Constraint &constraint : circuit.constraints) {
        const int selector = m_selectors[constraint.part];
        if (constraint.when == When::Initially) {
            initial.require(constraint.literal, selector);
        } else if (constraint.when != When::InfinitelyOften || constraint.literal == 0) {
            m_step.require(constraint.literal, selector);
        } else {
            m_step.define(constraint.literal);
            m_fairness.emplace_back(constraint, 0);
        }
    }
    if (!circuit.timers.empty()) {
        m_truth = m_solver.newVariables(1);
        m_solver.addClause({m_truth});
        m_times.addMoment(m_states[0], {});
    }
    for (const BitTimer &timer : circuit.timers) {
        m_step.define(timer.restarts);
        m_step.define(timer.restarts ^ 1);
    }
    initial.stamp({m_states[0], 0, m_solver.newVariables(initial.gateVariables())},
                  [this](int literal) { m_solver.add(literal); });
}

void BoundedSearch::requireEqual(int condition, int state, int other)
{
    for (int bit = 0; bit < m_circuit.bits; ++bit) {
        m_solver.addClause({-condition, -(state + bit), other + bit});
        m_solver.addClause({-condition, state + bit, -(other + bit)});
    }
}

void BoundedSearch::addTimes(const ClauseTemplate::Frame &frame)
{
    std::vector<int> restarts;
    restarts.reserve(m_circuit.timers.size());
    for (const BitTimer &timer : m_circuit.timers)
        restarts.push_back(timer.restarts > 1    ? m_step.solverLiteral(timer.restarts, frame)
                           : timer.restarts == 1 ? m_truth
                                                 : -m_truth);
    m_times.addMoment(frame.next, restarts);
    m_times.requireRest(m_loopStarts.back(), count(m_loopStarts) - 1);
}

void BoundedSearch::addMoment()
{
    const ClauseTemplate::Frame frame{m_states.back(), m_solver.newVariables(m_circuit.bits),
                                      m_solver.newVariables(m_step.gateVariables())};
    m_states.push_back(frame.next);
    m_step.stamp(frame, [this](int literal) { m_solver.add(literal); });

    const int starts = m_solver.newVariables(1);
    const int inLoop = m_solver.newVariables(1);
    requireEqual(starts, frame.now, m_loopState);
    m_solver.addClause({-inLoop, starts, m_inLoop.empty() ? 0 : m_inLoop.back()});
    m_loopStarts.push_back(starts);
    m_inLoop.push_back(inLoop);
    if (!m_circuit.timers.empty())
        addTimes(frame);
    for (auto &[constraint, met] : m_fairness) {
        const int metByNow = m_solver.newVariables(1);
        m_solver.addClause({-metByNow, met, inLoop});
        m_solver.addClause({-metByNow, met, m_step.solverLiteral(constraint.literal, frame)});
        met = metByNow;
    }
}

int BoundedSearch::solve(const std::vector<int> &preferences, int conflicts)
{
    // Ruling out a model that no times fit counts as this many conflicts.
    constexpr int conflictsPerModel = 20;
    m_solver.declareVariables();
    for (int left = conflicts; left > 0; left -= conflictsPerModel) {
        for (int part = 0; part < m_circuit.parts; ++part) {
            if (m_selectors[part] != 0)
                m_solver.assume(m_selectors[part]);
        }
        m_solver.assume(m_closed);
        for (const int literal : preferences)
            m_solver.assume(literal);
        m_solver.limit("conflicts", left);
        const int status = m_solver.solve();
        if (status != SatSolver::satisfiable || m_circuit.timers.empty())
            return status;
        if (std::optional<std::vector<Grains>> delays = m_times.delays()) {
            m_delays = std::move(*delays);
            return status;
        }
    }
    return 0;
}

BoundedSearch::Result BoundedSearch::search(int length, int conflicts)
{
    m_solver.declareVariables(
        (length - count(m_inLoop)) * (m_circuit.bits + m_step.gateVariables() + 2 + count(m_fairness)) + 1);
    while (count(m_inLoop) < length)
        addMoment();
    if (m_closed != 0)
        m_solver.addClause({-m_closed});
    m_closed = m_solver.newVariables(1);
    requireEqual(m_closed, m_states.back(), m_loopState);
    m_times.requireRest(m_closed, count(m_states) - 1);
    m_solver.addClause({-m_closed, m_inLoop.back()});
    for (const auto &[constraint, met] : m_fairness)
        m_solver.addClause({-m_closed, -m_selectors[constraint.part], met});

    const int status = solve({}, conflicts);
    return status == SatSolver::satisfiable     ? Result::Found
           : status == SatSolver::unsatisfiable ? Result::NoneThisShort
                                                : Result::GaveUp;
}

std::vector<bool> BoundedSearch::blamedParts()
{
    std::vector<bool> blamed(m_circuit.parts);
    for (int part = 0; part < m_circuit.parts; ++part)
        blamed[part] = m_selectors[part] == 0 || m_solver.failed(m_selectors[part]);
    return blamed;
}

/// Most wanted first: that nothing repeats, then that each action stays idle
/// and each fact at its lowest.
std::vector<int> BoundedSearch::preferences()
{
    std::vector<int> literals{m_solver.newVariables(1)};
    for (int moment = 0; moment + 1 < count(m_loopStarts); ++moment)
        m_solver.addClause({-literals.back(), -m_loopStarts[moment]});

    for (const VariableRole role : {VariableRole::Phase, VariableRole::Fact}) {
        for (int variable = 0; variable < count(m_system.variables); ++variable) {
            if (m_system.variables[variable].role != role)
                continue;
            literals.push_back(m_solver.newVariables(1));
            for (const int state : m_states) {
                for (int bit = m_circuit.firstBit[variable]; bit < m_circuit.firstBit[variable + 1]; ++bit)
                    m_solver.addClause({-literals.back(), -(state + bit)});
            }
        }
    }
    return literals;
}

BitLasso BoundedSearch::calmLasso()
{
    constexpr int conflictsPerTry = 2000;
    constexpr int mostIdleTries = 48;
    BitLasso lasso = readLasso();
    std::vector<int> wanted = preferences();
    for (int tries = 0; !wanted.empty() && tries <= mostIdleTries; ++tries) {
        if (const int status = solve(wanted, conflictsPerTry); status != SatSolver::unsatisfiable)
            return status == SatSolver::satisfiable ? readLasso() : lasso;
        const auto last = std::find_if(wanted.rbegin(), wanted.rend(),
                                       [this](int literal) { return m_solver.failed(literal); });
        if (last == wanted.rend())
            break;
        wanted.erase(std::next(last).base());
    }
    return lasso;
}

BitLasso BoundedSearch::readLasso()
{
    BitLasso lasso{.delays = m_delays};
    while (!m_solver.isTrue(m_loopStarts[lasso.loopStart]))
        ++lasso.loopStart;
    for (int moment = 0; moment < count(m_loopStarts); ++moment) {
        std::vector<bool> &bits = lasso.states.emplace_back(m_circuit.bits);
        for (int bit = 0; bit < m_circuit.bits; ++bit)
            bits[bit] = m_solver.isTrue(m_states[moment] + bit);
    }
    return lasso;
}

} // namespace fl::engine
