// What a finding assumes, as sentences to which a lawyer can say yes or no.

#pragma once

#include "model/reading/assumed.h"

namespace fl {

/// "This is a conflict if selling Usage Data is a way of disclosing Usage Data."
QString describeAssumed(const Regulation &regulation, const Assumed &assumed);

} // namespace fl
