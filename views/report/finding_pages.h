// The body of the report: each finding with its explanation, the articles that it quotes and its timelines.

#pragma once

#include "views/report/finding_groups.h"
#include "views/report/memorandum.h"
#include "views/report/typesetter.h"

namespace fl::memorandum {

void writeFindings(Typesetter &out, const Report &report, const std::vector<Group> &groups,
                   const Cancellation &cancelled);
/// A caption, the drawing and the list of events.
void writeTimeline(Typesetter &out, const Theory &theory, const Evidence &evidence);

} // namespace fl::memorandum
