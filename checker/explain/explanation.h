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
};

Explanation explain(const Theory &theory, const Finding &finding);

} // namespace fl
