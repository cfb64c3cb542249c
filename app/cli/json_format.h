#pragma once

#include "checker/analysis/report.h"

namespace fl::cli {

/// The report for programs. Keys may be added, but none is ever removed or given another meaning.
QString jsonOf(const Report &report, const QString &path);

} // namespace fl::cli
