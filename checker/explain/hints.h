// What the drafter probably meant, where a finding comes from a known slip.

#pragma once

#include "checker/explain/explanation.h"

namespace fl {

/// Sets the explanation's hint and cause, where the finding comes from a known slip.
void addHint(const Theory &theory, const Finding &finding, Explanation &explanation);

} // namespace fl
