#pragma once

#include "checker/analysis/inquiry.h"

/// The checks, numbered as in docs/findings.md, which is the order in which they must run.
namespace fl {

/// 1. False if checking stops.
bool checkBackground(Inquiry &inquiry);
/// 2
void checkDeadActions(Inquiry &inquiry);
/// 3, or with Force::Strict 4. Sets the guilty aside, and leaves a legal behaviour of the rest in `lawful`.
void checkConsistency(Inquiry &inquiry, Force force);
/// 5
void checkVacuousRules(Inquiry &inquiry);
/// 6, or with `reparations` false 9
void checkClashes(Inquiry &inquiry, bool reparations);
/// 7
void checkReparations(Inquiry &inquiry);
/// 8
void checkTriggers(Inquiry &inquiry);
/// 10
void checkPermissions(Inquiry &inquiry);
void answerQuestions(Inquiry &inquiry);

/// The duties of the rules that remain and bind somebody, in file order. See `standsForItsLike` for `others`.
std::vector<DutyRef> dutiesInForce(const Inquiry &inquiry, int others);

} // namespace fl
