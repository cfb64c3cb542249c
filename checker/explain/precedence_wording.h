// The order of precedence among several documents, and what gives way under it, in plain words.

#pragma once

#include "checker/results/report.h"

namespace fl {

QString describeGivingWay(const Regulation &regulation, const Finding &note);

/// Which document prevails over which, and who says so. Empty for a draft of one document.
QStringList describePrecedence(const Regulation &regulation);

} // namespace fl
