// A story has one ending for each way out of a conflict. This makes them all begin with the same events, for
// as long as they can, so that the reader sees one situation and then the choice.

#pragma once

#include "checker/checks/stories/story_search.h"

namespace fl {

/// The endings again, each with the beginning of the `leading` one. Nothing if they can share none.
std::optional<std::vector<Evidence>> forkFrom(StorySearch &search, const std::vector<Evidence> &endings,
                                              int leading);

} // namespace fl
