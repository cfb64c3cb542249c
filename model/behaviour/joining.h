// Joins behaviours that move different elements into one, in which they all happen side by side.

#pragma once

#include "model/behaviour/behaviour.h"

namespace fl {

/// Quiet moments are drawn out so that the loops and the times agree. Where two have the same action or fact,
/// the earlier one's counts. Nothing if the common loop would be too long, or a behaviour cannot wait.
std::optional<Behaviour> sideBySide(const std::vector<const Behaviour *> &behaviours);

} // namespace fl
