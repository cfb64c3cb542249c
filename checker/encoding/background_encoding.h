// The background theory as variables and moves.

#pragma once

#include "checker/encoding/state_variables.h"

namespace fl {

/// Declares the variables of the problem's elements, and gives them their moves and conditions.
void encodeBackground(const Problem &problem, StateVariables &state);

} // namespace fl
