// What an amendment changes, as a document to print and hand on.

#pragma once

#include "checker/results/comparison.h"
#include "views/report/memorandum.h"

namespace fl {

struct ComparisonOptions {
    QString earlierName{};
    QString laterName{};
    QPageSize::PageSizeId paper = usualPaper();
    QDate date = QDate::currentDate();
};

/// It blocks while it makes the stories, and is safe on any thread.
Pages typesetComparison(const DraftComparison &comparison, const ComparisonOptions &options,
                        const Cancellation &cancelled = {});

} // namespace fl
