// Finds the numbered lines that an amending law quotes, and that are not its own.

#pragma once

#include "model/import/numbering/candidates.h"

namespace fl {

void markQuotations(const Lines &lines, Candidates &candidates);

} // namespace fl
