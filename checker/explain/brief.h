// The report as one line for each finding, for scripts and for the expected files of tests.

#pragma once

#include "checker/results/report.h"

namespace fl {

/// The report as `--format brief` prints it. The same in every language.
QString briefOf(const Report &report);

} // namespace fl
