// Proofreads a legal text as a lawyer would before signing: its references, numbers, defined terms and
// blanks.

#pragma once

#include "checker/results/remark.h"

namespace fl {

/// In text order. Those that the draft accepts are among them, with their reasons.
std::vector<Remark> proofread(const Regulation &regulation);

} // namespace fl
