// What a lasso that is found with no regard to time should be like, for times to fit it. If none do, such a
// lasso also shows the whole reason at once, such as every deadline of a long row. A wish only narrows the
// search for a lasso, so nothing is proved under one.

#pragma once

#include "checker/encoding/transition_system.h"

namespace fl::engine {

struct Wish {
    enum class Kind : std::uint8_t {
        NeverRuns, ///< The timer need never run out.
        NeverRunsInLoop,
        WaitsFirst, ///< A timer runs out only after a step in which nothing changes.
        OneFinishAtATime
    };
    Kind kind = Kind::NeverRuns;
    Timer timer{};
};

/// Most wanted first.
std::vector<Wish> wishesFor(const TransitionSystem &timed);
/// `system` stands for `timed`, and begins with its variables. What this adds comes after the variables and
/// the conditions that were there.
TransitionSystem withWishes(TransitionSystem system, const TransitionSystem &timed,
                            const std::vector<Wish> &wishes);

} // namespace fl::engine
