// Lets the user keep the input and the log of an engine that failed.

#pragma once

#include "checker/results/report.h"

class QWidget;

namespace fl {

/// Asks for a folder, keeps there what the engines were given and what they printed, and says how
/// that went.
void saveFailures(QWidget *parent, const std::vector<Failure> &failures);

} // namespace fl
