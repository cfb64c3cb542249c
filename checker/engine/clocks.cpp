// Builds the clocks as gates. Digits of the same weight lie side by side, which keeps the differences between
// clocks small as BDDs.

#include "checker/engine/clocks.h"

namespace fl::engine {

namespace {

Word wordOf(const std::vector<int> &bits, bool next)
{
    Word word{0, (std::int64_t{1} << bits.size()) - 1};
    for (const int bit : bits)
        word.bits.push_back(next ? nextLiteral(bit) : nowLiteral(bit));
    return word;
}

/// A clock is 0 while its timer is expired.
void runClock(const BitTimer &timer, const std::vector<int> &bits, const Word &delay, Gates &gates,
              Literal tick)
{
    const Word now = wordOf(bits, false);
    const Word next = wordOf(bits, true);
    const Literal stopped = gates.any({timer.restarts, nowLiteral(timer.expiredBit)});
    const Literal expires = nextLiteral(timer.expiredBit);
    const Literal runs = gates.all({stopped ^ 1, expires ^ 1});
    gates.require(When::Initially, gates.equalsNumber(now, 0), timer.part);
    gates.require(
        When::EveryStep,
        gates.any({stopped, expires ^ 1, gates.all({tick, gates.equalsNumber(now, timer.length - 1)})}),
        timer.part);
    gates.require(When::EveryStep, gates.any({runs, gates.equalsNumber(next, 0)}), timer.part);
    gates.require(When::EveryStep,
                  gates.any({runs ^ 1, gates.all({gates.compare(TermOp::Equal, next, gates.sum(now, delay)),
                                                  gates.atMost(next, timer.length - 1)})}),
                  timer.part);
}

} // namespace

ClockBits addClockBits(const TransitionSystem &system, Circuit &circuit)
{
    ClockBits bits{circuit.bits++};
    bits.delay.resize(1);
    for (const Timer &timer : system.timers) {
        circuit.clocks.emplace_back(widthOf(timer.length - 1));
        bits.delay.resize(std::max(bits.delay.size(), circuit.clocks.back().size()));
    }
    for (int digit = count(bits.delay) - 1; digit >= 0; --digit) {
        bits.delay[digit] = circuit.bits++;
        for (std::vector<int> &clock : circuit.clocks) {
            if (digit < count(clock))
                clock[digit] = circuit.bits++;
        }
    }
    circuit.inputs = bits.delay;
    circuit.inputs.push_back(bits.jump);
    return bits;
}

void runClocks(const ClockBits &bits, Gates &gates, Circuit &circuit)
{
    const int part = circuit.parts++;
    const Word delay = wordOf(bits.delay, false);
    const Literal jumps = nowLiteral(bits.jump);
    gates.require(When::EveryStep, gates.same(circuit.tick ^ 1, gates.equalsNumber(delay, 0)), part);
    gates.require(When::EveryStep, gates.same(jumps ^ 1, gates.atMost(delay, 1)), part);
    for (int bit = 0; bit < circuit.firstBit.back(); ++bit)
        gates.require(When::EveryStep, gates.any({jumps ^ 1, gates.same(nowLiteral(bit), nextLiteral(bit))}),
                      circuit.parts++);
    for (int i = 0; i < count(circuit.timers); ++i)
        runClock(circuit.timers[i], circuit.clocks[i], delay, gates, circuit.tick);
}

void readDelays(const Circuit &circuit, BitLasso &lasso)
{
    const int length = count(lasso.states);
    for (int moment = 0; moment < length; ++moment) {
        const std::vector<bool> &now = lasso.states[moment];
        const std::vector<bool> &next = lasso.states[moment + 1 < length ? moment + 1 : lasso.loopStart];
        Grains delay = now[circuit.tick / 4] ? 1 : 0;
        for (const std::vector<int> &clock : circuit.clocks) {
            Grains advance = 0;
            for (auto bit = clock.rbegin(); bit != clock.rend(); ++bit)
                advance = 2 * advance + int(next[*bit]) - int(now[*bit]);
            delay = std::max(delay, advance);
        }
        lasso.delays.push_back(delay);
    }
}

} // namespace fl::engine
