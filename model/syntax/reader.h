// The way in: from text to a resolved regulation.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

/// Parses `text` and resolves its names. It reads to the end whatever it meets: every problem is in
/// `diagnostics`, and the statements that could be read are all there. Safe on any thread.
Regulation readRegulation(const QString &text);

} // namespace fl
