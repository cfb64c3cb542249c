// The report for programs. Keys may be added, but none is ever removed or given another meaning.

#pragma once

#include "app/cli/document_input.h"
#include "checker/results/comparison.h"
#include "checker/results/mend.h"
#include "checker/results/report.h"
#include "checker/review/review.h"

namespace fl::cli {

QString jsonOf(const Report &report, const QString &path);

QString jsonOfReview(const Report &report, const Input &input);

QString jsonOf(const Report &report, const Mends &mends);

QString jsonOf(const DraftComparison &comparison);

} // namespace fl::cli
