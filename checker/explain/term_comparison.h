// Says in words how the terms of a finding's rules compare, such as a deadline that ends before a wait does.

#pragma once

#include "checker/results/report.h"

namespace fl {

/// "Article 7 allows 30 days. Article 8 rules out the first 45." Empty unless terms stand against each other.
QString compareTerms(const Theory &theory, const Finding &finding);

} // namespace fl
