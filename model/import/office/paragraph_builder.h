// Gathers the paragraphs of one part of a word processor's document, as the page shows them once all tracked
// changes are accepted, less what is struck through. A note follows the paragraph that cites it, and a text
// box its anchor.

#pragma once

#include "model/import/office/office_text.h"
#include "model/import/shifted_text.h"

#include <functional>
#include <optional>

namespace fl {

struct TextLook {
    bool isHidden = false;
    bool isStruck = false;
    TextShift shift = TextShift::None;
};

struct ParagraphForm {
    ParagraphRole role = ParagraphRole::Body;
    int rank = 0;
    /// Its automatic number, and that number's level in its list.
    QString label{};
    int level = 0;
};

class ParagraphBuilder
{
public:
    explicit ParagraphBuilder(OfficeText &document) : m_document(document) {}

    /// Inside another paragraph, this starts one of a text box.
    void startParagraph();
    /// Counts a paragraph that the file has and the page does not show.
    void passParagraph() { ++m_number; }
    /// Whether the open paragraph has no words so far.
    bool isEmpty() const;

    void add(const QString &text, const TextLook &look);
    void addEquation(const QString &line, const TextLook &look);
    /// With no `mark`, the drafter has typed one, in the text and in the note.
    void addNote(const QString &mark, const QString &text, const TextLook &look);
    /// Paragraphs to follow the open one.
    void addBox(Lines paragraphs);

    void endParagraph(const ParagraphForm &form);
    /// Ends a paragraph whose mark is deleted or hidden, so that the next one carries it on. If there is no
    /// next one in its cell, it gets `form()`.
    void runOn(std::function<ParagraphForm()> form);

    /// A row of one-paragraph cells becomes one line. Any other table is there for layout, and may hold
    /// whole articles.
    void startRow();
    void startCell();
    /// Or a text box.
    void endCell();
    void endRow();

    Lines take();
    /// As `ReadText::stored` has them.
    Lines takeStored() { return std::exchange(m_stored, {}); }

private:
    struct OpenParagraph {
        size_t index = 0;
        Lines following{};
        bool hasWords = false;
        ShiftWriter writer{};
        /// Something has been left out, and no text has come since.
        bool hasGap = false;
        size_t stored = 0;
        ShiftWriter storedWriter{};
    };

    OpenParagraph close();
    void finish(OpenParagraph open, const ParagraphForm &form);

    OfficeText &m_document;
    Lines m_paragraphs;
    Lines m_stored;
    /// How many paragraphs have started, those that are passed over too.
    int m_number = 0;
    std::vector<OpenParagraph> m_open;
    std::optional<OpenParagraph> m_unended;
    std::function<ParagraphForm()> m_formOfUnended;
    /// For each open row, where each of its cells starts in `m_paragraphs`.
    std::vector<std::vector<size_t>> m_rows;
};

} // namespace fl
