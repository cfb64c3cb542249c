// Gives a large draft its first finding early. Sieving all its pairs takes a while, so until there is
// something to show, the likeliest pairs go first: a duty, and a rule that bars its act. That finding may
// therefore come before others that stand earlier in the file.

#pragma once

#include "checker/shortcuts/clash_questions.h"

namespace fl {

void judgeLikeliestPairs(Premises &premises, ClashQuestions &check, const std::vector<DutyRef> &duties);

} // namespace fl
