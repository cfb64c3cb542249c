// Titles, captions and the verdict in plain text, for the list, the terminal and the PDF.

#pragma once

#include "checker/results/report.h"

namespace fl {

QString titleOf(FindingKind kind);
QString severityName(Severity severity);

/// "Obeying article 2.e and breaking article 1.b"
QString captionOf(const Theory &theory, const Evidence &evidence);

/// "Can be used", "No", "Undecided"…
QString describeAnswer(const Regulation &regulation, const ClauseAnswer &answer);
/// What is undecided; and the same followed by the reason.
QString describeSubject(const Regulation &regulation, const Undecided &undecided);
QString describeUndecided(const Regulation &regulation, const Undecided &undecided);
/// Which rules the later checks did without, and why. Empty if none.
QString describeSetAside(const Report &report);

/// Empty if there are none.
QString describeUndecidedNotes(const Report &report);

QString describeNoMend();
/// Lists all but the first of the findings that one mend clears, given with their numbers: "Folded under
/// finding 1: findings 2 (article 3) and 3 (article 4)."
QString describeFolded(const Regulation &regulation,
                       const std::vector<std::pair<int, const Finding *>> &numbered);

} // namespace fl
