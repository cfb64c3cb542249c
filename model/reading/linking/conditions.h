// Guesses how the conditions of two norms relate: one may be the exception of the other, or its opposite.

#pragma once

#include "model/reading/linking/profile.h"

namespace fl::reading {

struct ConditionGuess {
    enum class Kind : std::uint8_t {
        Within, ///< Whenever the first holds, so does the second.
        Opposite
    };
    Kind kind = Kind::Opposite;
    /// Each of the norm that is first, or second, in its guess.
    const Adjunct *first = nullptr;
    const Adjunct *second = nullptr;
    bool isReversed = false;
};

/// Only what would keep the two from applying to one case.
std::optional<ConditionGuess> whatKeepsApart(const Profile &one, const Profile &other,
                                             const WordStock &stock);

} // namespace fl::reading
