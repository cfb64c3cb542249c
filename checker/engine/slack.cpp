// Moves each expiry one moment at a time, for as long as the circuit allows the two steps around it.

#include "checker/engine/slack.h"

namespace fl::engine {

namespace {

class Slackener
{
public:
    Slackener(BitLasso &lasso, const Circuit &circuit, const std::vector<bool> &parts)
        : m_lasso(lasso), m_circuit(circuit), m_parts(parts)
    {
    }

    /// Unless that would break a step, or make the loop less fair.
    void flip(int moment, int bit)
    {
        std::vector<bool> &state = m_lasso.states[moment];
        const std::vector<bool> &next = m_lasso.states[m_lasso.fold(moment + 1)];
        const std::vector<bool> before = m_circuit.valuesIn(state, next);
        state[bit].flip();
        const std::vector<bool> into = m_circuit.valuesIn(m_lasso.states[moment - 1], state);
        const std::vector<bool> outOf = m_circuit.valuesIn(state, next);
        const std::vector<bool> onwards = m_circuit.valuesIn(next, next);
        const auto isKept = [&](const Constraint &each) {
            const auto holdsIn = [&each](const std::vector<bool> &values) {
                return values[each.literal / 2] != (each.literal % 2 == 1);
            };
            if (!m_parts[each.part] || each.when == When::Initially)
                return true;
            return each.when == When::InfinitelyOften
                       ? moment < m_lasso.loopStart || holdsIn(outOf) || !holdsIn(before) || holdsIn(onwards)
                       : holdsIn(into) && holdsIn(outOf);
        };
        if (!std::ranges::all_of(m_circuit.constraints, isKept))
            state[bit].flip();
    }

private:
    BitLasso &m_lasso;
    const Circuit &m_circuit;
    const std::vector<bool> &m_parts;
};

} // namespace

/// Two steps lead to the start of the loop, so that moment is left as it is.
BitLasso withSlack(BitLasso lasso, const Circuit &timed, const std::vector<bool> &parts)
{
    Slackener slackener(lasso, timed, parts);
    const int length = count(lasso.states);
    for (const BitTimer &timer : timed.timers) {
        const bool isAwaited = timer.kind == Timer::Kind::NeverEarly;
        const auto isExpired = [&](int moment) -> bool {
            return lasso.states[lasso.fold(moment)][timer.expiredBit];
        };
        for (int step = 1; timer.kind != Timer::Kind::Exact && step < length; ++step) {
            const int moment = isAwaited ? step : length - step;
            if (moment != lasso.loopStart && !isExpired(moment - 1) && isExpired(moment + 1) &&
                isExpired(moment) == isAwaited)
                slackener.flip(moment, timer.expiredBit);
        }
    }
    return lasso;
}

} // namespace fl::engine
