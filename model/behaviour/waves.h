// Evaluates formulas with terms, such as `within 10 years Pay`, on a lasso. The moments at which a formula
// holds are kept as a list of stretches, here called a wave, so that ten years cost what a day does. Moments
// are counted here with every delay written out.

#pragma once

#include "model/behaviour/behaviour.h"
#include "model/behaviour/signal.h"
#include "model/logic/formula.h"

#include <functional>
#include <unordered_map>

namespace fl {

class Waves
{
public:
    /// Gives the formulas that speak of one moment.
    using Plain = std::function<Signal(FormulaId)>;
    explicit Waves(const Behaviour &behaviour);

    /// At the first instant of each stored moment. Nothing if it would take too long to work out, as when a
    /// term of years is laid over a loop of hours.
    std::optional<Signal> signal(const Formulas &formulas, FormulaId formula, const Plain &signalOf);
    /// After `signal`: the times at which the formula begins or ceases to hold, until it repeats.
    std::vector<Grains> changesOf(FormulaId formula) const;

private:
    using Position = std::int64_t;
    struct Stretch {
        Position begin = 0;
        Position end = 0;
    };
    using Stretches = std::vector<Stretch>;
    /// From `loopStart` on it repeats, and the stretches cover its first round.
    struct Wave {
        Stretches stretches{};
        Position loopStart = 0;
        Position period = 1;

        Position end() const { return loopStart + period; }
        bool recurs() const { return !stretches.empty() && stretches.back().end > loopStart; }
        bool lasts() const
        {
            return recurs() && stretches.back().begin <= loopStart && stretches.back().end == end();
        }
    };

    static void add(Stretches &stretches, Stretch stretch);
    static Stretches spread(const Wave &wave, Position end);
    static Wave frameOf(const Wave &one, const Wave &other);
    Wave cut(Wave wave) const;
    Grains timeOf(Position position) const;
    Position firstAt(Grains time) const;

    const Wave &waveOf(const Formulas &formulas, FormulaId formula, const Plain &signalOf);
    Wave fromSignal(const Signal &signal) const;
    Wave apply(const Formula &node, const Wave &first, const Wave &last) const;
    static Wave negation(const Wave &wave);
    Wave conjunction(const Wave &one, const Wave &other) const;
    Wave until(const Wave &holding, const Wave &goal) const;
    Wave since(const Wave &holding, const Wave &start) const;
    Wave ahead(const Wave &wave, const std::function<Stretch(Stretch)> &widen) const;
    Wave lately(const Wave &wave, Grains term) const;
    Wave often(const Wave &wave, int times, Grains term) const;
    Wave due(const Wave &failure, Grains term) const;

    int m_loopStart;
    /// For each stored moment, and for the second round of the loop.
    std::vector<Position> m_positions;
    std::vector<Grains> m_times;
    std::unordered_map<FormulaId, Wave> m_waves;
};

} // namespace fl
