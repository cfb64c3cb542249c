// Cuts a legal text into sentences that can each be read alone.

#pragma once

#include "model/reading/sentences/vocabulary.h"

namespace fl {

struct LegalSentence {
    Words words{};
    /// The letter or number of the paragraph that it is in.
    QString paragraph{};
    /// It is part of a list that gives its conditions or its details, and would mislead without the rest.
    bool dependsOnList = false;
};

/// "The tenant shall not: (a) smoke; (b) sublet" gives two sentences, each with the opening words.
std::vector<LegalSentence> legalSentences(const Vocabulary &vocabulary, const QString &text);

} // namespace fl
