// Gives real times to a lasso that was found with no regard to them, and lengthens it where it needs that.
// If a lease lasts three years and the rent is due every month, the lasso pays once or twice, and no times
// fit it. It then gets the other payments as copies of one round, so no search has to go that deep.

#pragma once

#include "checker/engine/detours.h"
#include "checker/engine/lasso_bounds.h"

namespace fl::engine {

struct Fitting {
    /// It has delays if times fit it. Otherwise it is as far as the lengthening got.
    BitLasso lasso{};
    /// Bounds on it that no round could ease, if that is what stopped it.
    std::vector<Bound> obstacle{};
    /// The rounds that it needs are more than a lasso can hold.
    bool isTooLong = false;
};

/// Only these parts of `timed` bind, and only its bits of each state are kept.
Fitting fitTimes(const BitLasso &lasso, const Circuit &timed, const std::vector<bool> &parts,
                 Detours &detours);

} // namespace fl::engine
