#pragma once

#include "checker/analysis/wording.h"

namespace fl {

/// Sets the explanation's hint and cause, where the finding comes from a known slip.
void addHint(const Theory &theory, const Finding &finding, Explanation &explanation);

} // namespace fl
