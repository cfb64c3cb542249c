// The report for programs. Keys may be added, but none is ever removed or given another meaning.

#pragma once

#include "checker/results/comparison.h"
#include "checker/results/mend.h"
#include "checker/results/report.h"

namespace fl::cli {

QString jsonOf(const Report &report, const QString &path);

QString jsonOf(const Report &report, const Mends &mends);

QString jsonOf(const DraftComparison &comparison);

} // namespace fl::cli
