// The checks of one rule at a time, numbered as in docs/findings.md.

#pragma once

#include "checker/checks/inquiry.h"

namespace fl {

/// 5
void checkVacuousRules(Inquiry &inquiry);
/// 7
void checkReparations(Inquiry &inquiry);
/// 8
void checkTriggers(Inquiry &inquiry);
/// 13
void checkRedundancy(Inquiry &inquiry);

/// The duties of the rules that remain and bind somebody, in file order. See `standsForItsLike` for `others`.
std::vector<DutyRef> dutiesInForce(const Inquiry &inquiry, int others);

} // namespace fl
