// Traces each sentence of an imported text back to its place in the original file, so that it can be marked
// there.

#pragma once

#include "model/import/paragraph.h"
#include "model/text/legal_text.h"

namespace fl {

/// The paragraphs of a file as its reader gave them, before any was joined, cut or made a heading.
struct Original {
    /// What `Origin::number` counts.
    enum class Unit : std::uint8_t {
        Line,     ///< of the file, or of a PDF's page. In markup, that on which the paragraph starts
        Paragraph ///< of a word processor's file: in a `.docx`, the `w:p` elements of a part
    };
    Unit unit = Unit::Line;
    Lines paragraphs{};
};

struct OriginalPoint {
    Origin paragraph{};
    /// In the words of that paragraph, with no markup and no automatic number.
    int offset = 0;
};

/// From the first letter or digit of a sentence to just after its last.
struct OriginalPlace {
    OriginalPoint begin{};
    OriginalPoint end{};
};

/// One for each sentence. Nothing for a sentence that the file does not have, such as one added to the draft.
std::vector<std::optional<OriginalPlace>> placesInOriginal(const LegalText &text, const Original &original);

} // namespace fl
