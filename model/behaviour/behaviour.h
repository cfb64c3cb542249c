// An infinite behaviour, stored as a lasso: some moments, and then a loop that repeats for ever. With it,
// ways to shorten, unroll and reorder one.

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
    /// The amount at each moment at which it has just finished, and else 0. If empty, every amount is 0.
    std::vector<int> amounts{};

    bool operator==(const Track &) const = default;
};

/// An infinite behaviour as a lasso: after its last moment it goes back to `loopStart`. It holds only
/// the actions, the facts and the times; intervals and counters follow from them (see Replay). An action with
/// no track never moves, and keeps its first output value where outputs start set.
struct Behaviour {
    int length = 1;
    int loopStart = 0;
    std::map<int, Track> tracks{};
    /// The value of a fact at each moment. One that is not here always has its lowest value.
    std::map<int, std::vector<int>> facts{};
    /// The time from each moment to the next. A quiet moment may have a delay of several grains: it then
    /// stands for that many moments, a grain apart. If empty, only the step that closes the loop takes time.
    std::vector<Grains> delays{};

    int loopLength() const { return length - loopStart; }
    int after(int moment) const { return moment + 1 < length ? moment + 1 : loopStart; }
    Grains delay(int moment) const { return delays.empty() ? Grains{moment + 1 == length} : delays[moment]; }
    /// Fills `delays`, if it is empty, with what that means.
    void spellOutDelays();
    /// The time of each moment, and last that of the loop's second round.
    std::vector<Grains> times() const;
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

/// Puts a moment in after `moment`, at which nothing has moved but that what had just finished no longer has.
/// It comes `after` grains later, and takes over the rest of the delay.
void insertQuietMoment(Behaviour &behaviour, int moment, Grains after);

/// Whether time passes only after quiet moments. Such a behaviour can wait for another at any time.
bool isElastic(const Behaviour &behaviour);
/// An elastic behaviour with the same events at the same times. With `roomy`, each time also begins with a
/// quiet moment.
Behaviour loosened(const Behaviour &behaviour, bool roomy = false);
/// The same behaviour, with each run of like moments that are a grain apart stored as one.
Behaviour condensed(const Behaviour &behaviour);
/// The same behaviour with a stored moment at this time, unless that would make it far longer.
Behaviour withMomentAt(Behaviour behaviour, Grains time);

} // namespace fl
