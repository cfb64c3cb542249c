// Makes the other endings of a story begin as one of them does, for as long as they can.

#pragma once

#include "checker/checks/stories/story_search.h"

namespace fl {

/// The endings again, each with the beginning of the `leading` one. Nothing if they can share none.
std::optional<std::vector<Evidence>> forkFrom(StorySearch &search, const std::vector<Evidence> &endings,
                                              int leading);

} // namespace fl
