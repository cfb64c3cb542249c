// Finds the lines of an imported text that open its chapters and articles.

#pragma once

#include "model/import/number_label.h"
#include "model/import/paragraph.h"

#include <vector>

namespace fl {

/// A line of imported text that opens a chapter or an article.
struct FoundHeading {
    int line = 0;
    NumberLabel label{};
    bool isChapter = false;
};

/// Works out which numbering the text is built on, and which numbered lines are only citations, items
/// of a list or a table of contents. `lines` are trimmed. The result is in text order.
std::vector<FoundHeading> findHeadings(const std::vector<Paragraph> &lines);

/// Whether `text` names a subject, as opposed to saying something about it.
bool isCaption(const QString &text);

} // namespace fl
