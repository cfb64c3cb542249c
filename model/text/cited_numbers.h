// The numbers of a citation: "5.5(b)", "1.3.c)", "IV.16", "10 ter", "octava", and lists and ranges of them.

#pragma once

#include "model/text/citations.h"

namespace fl {

/// `range` opens with the word for the provision, of which `bare` is the citation with no number. Gives a
/// copy of that for each number, and moves `end` past the last.
std::vector<Citation> readCitedNumbers(const Words &words, Range range, const Citation &bare, int &end);

/// A number or a letter that may stand in brackets as that of an item: "2", "b", "iv", "aa", "1A".
bool isItemNumber(const QString &written);

} // namespace fl
