// Behaviours as lassos, and ways to cut and join them.

#pragma once

#include "model/ids.h"

#include <map>
#include <optional>

namespace fl {

enum class Phase : std::uint8_t { NotHappening, Happening, JustHappened };

/// What one action does at each moment.
struct Track {
    std::vector<Phase> phases{};
    /// Empty for an action with no output values; `none` while it has no output.
    std::vector<int> outputs{};

    bool operator==(const Track &) const = default;
};

/// An infinite behaviour as a lasso: after its last moment it goes back to `loopStart`. It holds only
/// the actions; intervals and counters follow from them (see Replay). An action with no track never
/// moves, and keeps its first output value where outputs start set.
struct Behaviour {
    int length = 1;
    int loopStart = 0;
    std::map<int, Track> tracks{};

    int loopLength() const { return length - loopStart; }
    int after(int moment) const { return moment + 1 < length ? moment + 1 : loopStart; }
    /// The stored moment that stands for any moment of the infinite behaviour.
    int fold(int moment) const
    {
        return moment < length ? moment : loopStart + (moment - loopStart) % loopLength();
    }
    /// No action has just finished, so the moment can be repeated without changing any formula of FL.
    bool isQuiet(int moment) const;
    bool operator==(const Behaviour &) const = default;
};

/// No lasso is made longer than this.
constexpr int longestBehaviour = 200000;

/// The behaviour made of these stored moments, in this order.
Behaviour withMoments(const Behaviour &behaviour, const std::vector<int> &moments, int loopStart);

/// The same infinite behaviour with a later loop start and a loop that is a multiple of its own.
Behaviour unrolled(const Behaviour &behaviour, int loopStart, int loopLength);

/// Runs behaviours side by side, drawing out quiet moments so that their loops agree. Where two have
/// the same action, the earlier one's track counts. Nothing if the common loop would be too long.
std::optional<Behaviour> sideBySide(const std::vector<const Behaviour *> &behaviours);

} // namespace fl
