// A legal behaviour in which the rules come into play. The one that a check finds is mostly "nobody does
// anything".

#pragma once

#include "checker/checks/stories/story_search.h"

namespace fl {

/// `legal` is a report's example. The result concerns the clauses that it brings into play.
Evidence showcaseOf(StorySearch &search, const Evidence &legal);

} // namespace fl
