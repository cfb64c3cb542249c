// Which links between two norms would matter, as one between a right and a ban does, or between two
// deadlines. Whether they then conflict is for the checker to say.

#pragma once

#include "model/reading/linking/conditions.h"

namespace fl::reading {

struct Guess {
    enum class Kind : std::uint8_t {
        Way,      ///< The first's act is a way of doing the second's.
        Opposite, ///< The two acts, or states, exclude each other:
        Denial,   ///< one says "without" of what the other does,
        Holder,   ///< or they give one thing to two parties.
        Timing,   ///< They are one act, and their terms run from one event, or to one.
        Duration, ///< They say how long one thing lasts,
        Amount,   ///< or how much it is.
        Limit     ///< Two figures measure one thing, though the norms are of other shapes.
    };
    Kind kind = Kind::Way;
    /// Into the profiles.
    int first = none;
    int second = none;
    /// Into their limits, if it is about figures. Either may be `none`.
    std::array<int, 2> limits{none, none};
    /// Above 0 it is likely enough to ask about.
    double score = 0;
    std::optional<ConditionGuess> conditions{};
    bool isBlunt = false;

    bool isOfFigures() const { return kind >= Kind::Timing; }
};

std::vector<Guess> pairingsOf(const std::vector<Profile> &profiles, int one, int other);

} // namespace fl::reading
