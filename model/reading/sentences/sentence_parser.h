// The entry for parsing a sentence: from its words to its meaning (meaning.h).

#pragma once

#include "model/reading/sentences/passage.h"

namespace fl {

struct Parsed {
    Meaning meaning{};
    std::vector<Piece> pieces{};
    std::optional<Misunderstanding> error{};
};

/// Sentences as a lawyer types them. It stops at the first that is not understood whole.
Parsed parseTyped(const Vocabulary &vocabulary, const QString &text);

} // namespace fl
