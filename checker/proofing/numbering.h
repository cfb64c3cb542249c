// Numbers and letters of provisions that are skipped, repeated or out of order.

#pragma once

#include "checker/results/remark.h"

namespace fl {

std::vector<Remark> numberingSlips(const LegalText &text);

} // namespace fl
