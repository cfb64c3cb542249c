// Lets the program work with line feeds alone, while a file keeps the line ends that it came with.

#pragma once

#include <QString>

namespace fl {

/// With CR LF and CR turned into LF.
QString withLineFeeds(QString text);

/// `edited`, whose lines end in LF, with the line ends of `original`. Where those are mixed, each line
/// that was there keeps its own, even if it has moved, and a new line gets the commonest.
QString withLineEndsOf(const QString &original, const QString &edited);

} // namespace fl
