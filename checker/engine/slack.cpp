// Moves each expiry one moment at a time, for as long as the circuit allows the two steps around it.

#include "checker/engine/slack.h"

namespace fl::engine {

namespace {

bool allowsStep(const Circuit &circuit, const std::vector<bool> &parts, const std::vector<bool> &now,
                const std::vector<bool> &next)
{
    return std::ranges::all_of(
        circuit.constraints, [&, values = circuit.valuesIn(now, next)](const Constraint &each) {
            return !parts[each.part] || each.when == When::Initially || each.when == When::InfinitelyOften ||
                   values[each.literal / 2] != (each.literal % 2 == 1);
        });
}

} // namespace

/// The loop is left as it is, since it has to stay fair.
BitLasso withSlack(BitLasso lasso, const Circuit &timed, const std::vector<bool> &parts)
{
    std::vector<std::vector<bool>> &states = lasso.states;
    for (const BitTimer &timer : timed.timers) {
        const bool isAwaited = timer.kind == Timer::Kind::NeverEarly;
        const int bit = timer.expiredBit;
        for (int step = 1; timer.kind != Timer::Kind::Exact && step < lasso.loopStart; ++step) {
            const int moment = isAwaited ? step : lasso.loopStart - step;
            if (states[moment - 1][bit] || !states[moment + 1][bit] || states[moment][bit] != isAwaited)
                continue;
            states[moment][bit].flip();
            if (!allowsStep(timed, parts, states[moment - 1], states[moment]) ||
                !allowsStep(timed, parts, states[moment], states[moment + 1]))
                states[moment][bit].flip();
        }
    }
    return lasso;
}

} // namespace fl::engine
