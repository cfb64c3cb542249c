// Keeps what a failed engine was given and what it printed, for a bug report.

#pragma once

#include "checker/results/report.h"

namespace fl {

struct KeptFailures {
    bool ok = false;
    /// Where they are, or why they could not be written.
    QString message{};
};

/// Writes `failure-1.input`, `failure-1.log` and so on into `folder`, which is made if need be. Numbers
/// that are taken are skipped, and a failure that is listed twice is written once.
KeptFailures keepFailures(const QString &folder, const std::vector<Failure> &failures);

std::vector<Failure> failuresOf(const Report &report);

} // namespace fl
