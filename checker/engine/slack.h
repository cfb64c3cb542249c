// Makes a lasso that was found with no regard to time ask less of it, so that times are likelier to fit.

#pragma once

#include "checker/engine/circuit.h"

namespace fl::engine {

/// The same events, with each timer that is awaited expiring as late as the parts allow, and each deadline as
/// early. Only the bits of `timed` are kept up.
BitLasso withSlack(BitLasso lasso, const Circuit &timed, const std::vector<bool> &parts);

} // namespace fl::engine
