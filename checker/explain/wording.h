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
/// "2 (article 3)": a finding that is folded, with what sets it apart from the others.
QString describeFolded(const Regulation &regulation, const Finding &finding, int number);

} // namespace fl
