// The body of the report: each finding with its explanation, the articles that it quotes, its story and its
// mends.

#pragma once

#include "checker/checks/stories/storyteller.h"
#include "views/report/finding_groups.h"
#include "views/report/memorandum.h"
#include "views/report/typesetter.h"

namespace fl::memorandum {

void writeFindings(Typesetter &out, const Report &report, const std::vector<Group> &groups,
                   const Mends &mends, Storyteller &teller, const Cancellation &cancelled);
} // namespace fl::memorandum
