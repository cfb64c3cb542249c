// Undoes hard wrapping: lines that were broken at a margin become paragraphs again.

#pragma once

#include "model/import/paragraph.h"

#include <QSet>

namespace fl {

/// For text that gives no sign of its margin but the lengths of its lines.
void markFullLines(Lines &lines);

class Unwrapper
{
public:
    /// Learns the habits of the whole text.
    explicit Unwrapper(const Lines &all);

    /// `isHeaded` if the first of `lines` is what follows a heading's number.
    Lines joined(const Lines &lines, bool isHeaded) const;

private:
    bool carriesOn(const Paragraph &above, const Paragraph &line, bool isAdjacent, bool mayBeTitle) const;
    void append(QString &paragraph, const QString &line) const;

    /// A blank line stands even between the lines of one sentence.
    bool m_isDoubleSpaced = false;
    /// Blank lines part the paragraphs, so a sentence that ends at the margin does not end one.
    bool m_hasSpacedParagraphs = false;
    /// Every word, if any line ends in a hyphen.
    QSet<QString> m_words;
};

} // namespace fl
