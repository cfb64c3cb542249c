// Turns the sentences of a legal text into the pieces that the parser can read one at a time.

#pragma once

#include "model/reading/sentences/vocabulary.h"
#include "model/text/legal_text.h"

namespace fl {

struct LegalSentence {
    Words words{};
    /// The sentence of the text that it is, or is a part of.
    int source = none;
    /// The letter or number of the paragraph that it is in.
    QString paragraph{};
    /// It is part of a list that gives its conditions or its details, and would mislead without the rest.
    bool dependsOnList = false;
};

/// Those under one heading. A semicolon parts two, and the items of "The tenant shall not: (a) smoke; (b)
/// sublet" each get the opening words.
std::vector<LegalSentence> legalSentences(const Vocabulary &vocabulary, const LegalText &text, int heading);

} // namespace fl
