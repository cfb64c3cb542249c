// From the evidence of a check to a story. It takes some searches, so it is done when a story is wanted and
// not during the check.

#pragma once

#include "checker/backends/backend.h"
#include "checker/explain/story.h"

namespace fl {

class StorySearch;

/// One serves one thread, and any number of stories about one theory.
class Storyteller
{
public:
    explicit Storyteller(const Theory &theory, const Cancellation &cancelled = {});
    ~Storyteller();

    /// The evidence of one finding or answer. Once cancelled, it is told as it is.
    Story tell(const std::vector<Evidence> &evidence);
    /// What `tell` weaves its story from. Its goals are formulas of `theory`.
    std::vector<Evidence> endingsOf(const std::vector<Evidence> &evidence);
    const Theory &theory() const;

private:
    std::vector<Evidence> waysOut(const Evidence &blocked);
    std::vector<Evidence> forked(const std::vector<Evidence> &endings);

    std::unique_ptr<StorySearch> m_search;
};

} // namespace fl
