// Finds, for each chapter and article of a new text, the one in the draft that it comes from.

#pragma once

#include "model/syntax/regulation.h"

namespace fl {

/// A chapter or an article of the updated draft.
struct Successor {
    Heading heading{};
    /// The draft's headings whose FL it gets, in their order: none if it is new, several if they were merged.
    std::vector<int> sources{};
};

/// In the order of `text`. An article that the draft has in parts, such as 4.a and 4.b, is cut the same way.
std::vector<Successor> matchHeadings(const Regulation &draft, const Regulation &text);

} // namespace fl
