// Numbers that are given twice, and differently: "five (7)".

#pragma once

#include "checker/results/remark.h"

namespace fl {

std::vector<Remark> differingWordsAndFigures(const LegalText &text);

} // namespace fl
