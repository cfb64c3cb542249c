// The entry for reading FL: from its text to a regulation with every name resolved.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

/// Parses `text` and resolves its names. It reads to the end whatever it meets: every problem is in
/// `diagnostics`, and the statements that could be read are all there. Safe on any thread.
Regulation readRegulation(const QString &text);

} // namespace fl
