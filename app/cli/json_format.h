// The report for programs. Keys may be added, but none is ever removed or given another meaning.

#pragma once

#include "checker/results/comparison.h"
#include "checker/results/mend.h"
#include "checker/results/report.h"
#include "checker/review/review.h"
#include "model/import/origin.h"

namespace fl::cli {

QString jsonOf(const Report &report, const QString &path);

/// `original` is null for a draft.
/// `draft` is what was read.
QString jsonOfReview(const Report &report, const Regulation &draft, const QString &path,
                     const Original *original);

QString jsonOf(const Report &report, const Mends &mends);

QString jsonOf(const DraftComparison &comparison);

} // namespace fl::cli
