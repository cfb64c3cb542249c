// Turns a regulation into the editor's marks that need no check: its readings, its errors and its open
// suggestions.

#pragma once

#include "model/syntax/regulation.h"
#include "views/draft/annotations.h"
#include "views/draft/sections.h"

namespace fl {

struct ReadingMarks {
    explicit ReadingMarks(const Regulation &regulation);

    std::vector<TextMark> readings;
    std::vector<TextMark> problems;
    std::vector<TextMark> links;
    /// By their numbers, as the legal text cites them.
    ArticleNames articleNames;
};

} // namespace fl
