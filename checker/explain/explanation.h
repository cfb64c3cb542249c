// One finding in plain words. The list, the terminal and the PDF all use it.

#pragma once

#include "checker/results/report.h"

namespace fl {

struct Explanation {
    /// "Conflicting penalties"
    QString title{};
    /// A sentence or two on what is wrong.
    QString message{};
    /// What was probably meant, where the cause is a known slip.
    QString hint{};
    /// "This concerns a tenant." Empty with no roles.
    QString agents{};
    /// Findings with the same non-empty cause are best shown together, under this sentence.
    QString cause{};
    /// The guesses that it rests on and that nobody has confirmed, a sentence each. The least safe comes
    /// first.
    QStringList assumes{};
};

Explanation explain(const Theory &theory, const Finding &finding);

} // namespace fl
