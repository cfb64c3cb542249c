// Markdown's footnotes: `[^1]` in the text, and `[^1]: Its words.` below. They keep their own marks, and come
// after the paragraph that cites them, as in every other format.

#pragma once

#include "model/import/paragraph.h"

namespace fl {

class MarkdownNotes
{
public:
    /// Leaves blank lines where the notes stood.
    explicit MarkdownNotes(QStringList &lines);

    /// Adds each note as a paragraph at the end. `origins` has, for each line, the one that it comes from.
    void append(QStringList &lines, std::vector<int> &origins) const;
    /// Moves those paragraphs, once they have been read. A note that nothing cites stays at the end.
    void place(Lines &paragraphs) const;

private:
    struct Note {
        QString text{};
        int line = 0;
    };

    std::vector<Note> m_notes;
};

} // namespace fl
