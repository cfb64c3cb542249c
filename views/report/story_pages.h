// A story on paper: its beginning once, and then each ending in words and as a drawing.

#pragma once

#include "checker/checks/stories/storyteller.h"
#include "views/report/typesetter.h"

namespace fl::memorandum {

/// Returns how many endings it drew. It says so if that is not all.
int writeStory(Typesetter &out, Storyteller &teller, const std::vector<Evidence> &evidence,
               int mostEndings = 1);

} // namespace fl::memorandum
