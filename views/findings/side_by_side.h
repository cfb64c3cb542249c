// The sentences of a finding next to each other, with the words that clash picked out.

#pragma once

#include "checker/results/report.h"

class QPalette;

namespace fl {

/// Rich text in which each citation is a `sentence` link. Empty unless the sentence of each clause is known.
QString sideBySide(const Regulation &regulation, const Finding &finding, const QPalette &palette);

} // namespace fl
