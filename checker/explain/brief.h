// The report as one line for each finding, for scripts and for the expected files of tests.

#pragma once

#include "checker/results/report.h"

namespace fl {

/// Lines that the brief format has only when asked.
struct BriefExtras {
    bool remarks = false;
    bool coverage = false;
};

/// The report as `--format brief` prints it. The same in every language.
QString briefOf(const Report &report, BriefExtras extras = {});

} // namespace fl
