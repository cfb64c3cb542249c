// Writes the number that a list or a note gets automatically: 4, 04, d, IV.

#pragma once

#include "model/import/omissions.h"

namespace fl {

enum class Numerals {
    None,
    Decimal,
    TwoDigits,
    LowerRoman,
    UpperRoman,
    LowerAlphabet, ///< z, aa, ab
    UpperAlphabet,
    LowerLetter, ///< z, aa, bb
    UpperLetter,
    Greek,
    NoteSigns, ///< *, †, ‡, §, **
    Other      ///< Words, or another script. These come as figures, with a notice.
};

QString numeralOf(int number, Numerals numerals, Omissions &omissions);

/// A bullet says nothing, and comes as "•", unless it is a box to tick or has words.
QString bulletFor(const QString &font, const QString &sign);

} // namespace fl
