// The verdict in words, the same for the terminal, the window and the PDF.

#pragma once

#include "checker/results/verdict.h"

namespace fl {

struct WordedVerdict {
    /// "3 defects: 2 errors and 1 warning."
    QString headline{};
    /// How much was read, and whatever else the headline leaves out.
    QStringList details{};
};

WordedVerdict wordVerdict(const Report &report);
/// All of it, as one paragraph.
QString describeVerdict(const Report &report);

} // namespace fl
