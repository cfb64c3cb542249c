// The formatting that is in force at a place in a Rich Text document, as far as it changes what the text
// says.

#pragma once

#include "model/import/docx/word_styles.h"
#include "model/import/rtf/rtf_scanner.h"

namespace fl {

struct RtfFormat {
    /// Takes in the control word that has just come. False if it is none of these.
    bool read(const RtfScanner &scanner);

    /// Here `deleted` is of any text, and not only of a paragraph's mark.
    WordLook look{};

    struct OfParagraph {
        int style = 0;
        WordProperties properties{};
        /// How many tables it stands in.
        int tables = 0;
        /// It has a number of the kind that Word 6 wrote, which is read from the words stored for it.
        bool hasOldNumber = false;
        bool isDropCap = false;
    } paragraph{};
};

} // namespace fl
