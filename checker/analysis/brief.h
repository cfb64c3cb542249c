#pragma once

#include "checker/analysis/report.h"

namespace fl {

/// The report as `--format brief` prints it. The same in every language.
QString briefOf(const Report &report);

} // namespace fl
