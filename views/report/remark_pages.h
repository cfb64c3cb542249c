// The report's section of remarks on the legal text.

#pragma once

#include "checker/results/report.h"
#include "views/report/typesetter.h"

namespace fl::memorandum {

/// Nothing if there are none.
void writeRemarks(Typesetter &out, const Report &report);

} // namespace fl::memorandum
