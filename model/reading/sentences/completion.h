// What can come next in a sentence that is being typed.

#pragma once

#include "model/reading/sentences/vocabulary.h"

namespace fl {

struct Completions {
    /// Each takes the place of the text from here to the end.
    int begin = 0;
    QStringList texts{};
};

/// `text` runs up to the caret.
Completions completeSentence(const Regulation &regulation, const Vocabulary &vocabulary, const QString &text);

} // namespace fl
