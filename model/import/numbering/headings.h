// Finds the lines of an imported text that open its chapters and articles.

#pragma once

#include "model/import/numbering/candidates.h"
#include "model/import/omissions.h"

namespace fl {

struct FoundHeading : Candidate {
    bool isChapter = false;
};

struct Headings {
    /// In text order.
    std::vector<FoundHeading> found{};
    /// Lines that were taken for the articles of another law, or for a table of contents.
    int quoted = 0;
    int listed = 0;
    /// Lines that look like headings, and stay in the text of an article.
    Passages folded{};
};

/// Works out which numbering the text as a whole is built on. `lines` are trimmed. A heading that stands
/// in the middle of one is given a line of its own.
Headings findHeadings(Lines &lines);

} // namespace fl
