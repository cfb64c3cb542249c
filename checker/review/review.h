// A document from end to end: its articles are read into FL, that is checked, and its text is proofread.

#pragma once

#include "checker/checks/check.h"
#include "model/reading/suggestion.h"

namespace fl {

/// As `check`, with the remarks on the legal text in each report. The last has its findings folded, and notes
/// on what gives way among several documents.
CheckResult checkAndProofread(const std::shared_ptr<const Regulation> &regulation,
                              const CheckOptions &options, const CheckObserver &observer = {},
                              const Cancellation &cancelled = {}, const std::shared_ptr<Memory> &memory = {});

/// Reads the articles that have no FL, and keeps those that have. `draft` has no errors. The report's
/// regulation is the draft with what was read added to it.
CheckResult review(const Regulation &draft, const CheckOptions &options, const CheckObserver &observer = {},
                   const Cancellation &cancelled = {}, const std::shared_ptr<Memory> &memory = {});

} // namespace fl
