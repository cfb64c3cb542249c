// One way to refer to an interval, a counter, an action or a sequence, so that a selection can mix them.

#pragma once

#include "model/logic/theory.h"

namespace fl {

/// A piece of the background theory. The context says whether `index` counts the declarations of a
/// regulation or their copies for each agent in a background.
struct Part {
    enum class Kind { Interval, Counter, Action, Sequence };

    Kind kind = Kind::Action;
    int index = none;

    friend bool operator==(const Part &, const Part &) = default;
    friend bool operator<(const Part &a, const Part &b)
    {
        return a.kind != b.kind ? a.kind < b.kind : a.index < b.index;
    }
};

} // namespace fl
