// A thousand duties make a million pairs, too many to ask about one by one. This clears nearly all of them in
// bulk, and has the check judge the suspects that are left:
// - shortlist.h drops the duties of harmless rules;
// - reduction.h leaves out of the questions the rules that can make no difference to the rest;
// - pair_sieve.h clears the pairs that it can show, or rule out, many at a time.

#pragma once

#include "checker/shortcuts/clash_questions.h"

namespace fl {

/// `duties` are in file order, and so are the pairs that get judged.
void judgeSuspectPairs(Premises &premises, ClashQuestions &check, const std::vector<DutyRef> &duties);

} // namespace fl
