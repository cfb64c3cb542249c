// Gathers the running text of a marked-up document into paragraphs, as a browser would show it.

#pragma once

#include "model/import/paragraph.h"
#include "model/import/shifted_text.h"

namespace fl {

class Flow
{
public:
    /// White space collapses, unless `isVerbatim`.
    void addText(QStringView text, bool isVerbatim = false, TextShift shift = TextShift::None);
    /// Starts a new line of the same paragraph.
    void breakLine();
    /// What comes next is a word of its own, even if the markup has no space before it.
    void partWords() { m_partsWords = true; }
    /// Goes in front of the next text, as the number of an item does.
    void addMarker(const QString &marker);
    void endParagraph();
    /// A marker that has had no text stands alone.
    void endItem();
    /// To come after the paragraph that is open.
    void addNote(const QString &text) { m_notes.append(text); }

    /// A row whose cells have a paragraph each becomes one line. Any other table is there for layout.
    void startRow();
    void startCell();
    void endRow();

    /// Ends the paragraph, and gives all that there are since the last call.
    Lines take();

    /// What the paragraphs from here on are like.
    Paragraph form{};
    /// The line of the file on which the next text stands.
    int line = 0;

private:
    void add(Paragraph paragraph);

    Lines m_paragraphs;
    QString m_text;
    ShiftWriter m_writer;
    int m_firstLine = 0;
    QString m_marker;
    QStringList m_notes;
    bool m_partsWords = false;
    /// For each open row, where each of its cells starts in `m_paragraphs`.
    std::vector<std::vector<size_t>> m_rows;
};

} // namespace fl
