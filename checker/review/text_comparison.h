// What a new version of a text changes, where nobody has encoded either.

#pragma once

#include "checker/checks/compare/compare.h"

namespace fl {

/// Only the legal text of each counts. Neither has an error. It blocks.
CompareResult compareTexts(const Regulation &earlier, const Regulation &later,
                           const CheckOptions &options = {}, const Cancellation &cancelled = {});

} // namespace fl
