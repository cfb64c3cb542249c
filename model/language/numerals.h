// Numbers as prose writes them: "2,400.50", "1,5 millones", "one hundred and twenty", "two-thirds".

#pragma once

#include "model/language/interface_language.h"
#include "model/language/words.h"

#include <optional>

namespace fl {

struct Numeral {
    double value = 0;
    /// The word after its last.
    int end = 0;
    /// It has no figure.
    bool inWords = false;
    /// "two-thirds", "3/4"
    bool isFraction = false;
};

/// The number that `range` opens with. "A" and "un" are 1.
std::optional<Numeral> readNumeral(const Words &words, Range range, Language language);

/// Of one word: "twenty", "mil".
std::optional<int> numberWord(const QString &key, Language language);

} // namespace fl
