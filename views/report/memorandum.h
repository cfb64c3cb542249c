// The coherence report: the result of a check as a document to print and hand on.

#pragma once

#include "checker/backends/backend.h"
#include "checker/results/mend.h"
#include "checker/results/report.h"
#include "views/report/pages.h"

#include <QDate>

namespace fl {

/// Letter where the system's region uses it, and otherwise A4.
QPageSize::PageSizeId usualPaper();

struct MemorandumOptions {
    QString fileName{};
    /// The text has been edited since it was checked.
    bool stale = false;
    /// Adds the whole regulation, its legal text beside its FL.
    bool appendix = false;
    QPageSize::PageSizeId paper = usualPaper();
    QDate date = QDate::currentDate();
    Mends mends{};
};

/// The coherence report. It blocks while it makes the timelines, and is safe on any thread.
Pages typesetMemorandum(const Report &report, const MemorandumOptions &options,
                        const Cancellation &cancelled = {});

} // namespace fl
