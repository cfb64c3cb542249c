// Where sentences and paragraphs end. The full stop of "Inc.", "No. 4", "S.A." or "EE. UU." ends nothing, and
// nor does a line that was only wrapped.

#pragma once

#include "model/language/words.h"

namespace fl {

/// If a sentence ends with the word `at`: the word after its closing quotation marks and brackets. Otherwise
/// `none`. `followsCitation` if the word before it is the last of one, so that "Exhibit A." is no initial.
int endOfSentenceAt(const Words &words, int at, bool followsCitation);

/// Whether a line goes on with the sentence of the words above it. `length` is that of the line above.
bool goesOnWith(const Words &above, int length, const Words &line, bool isAdjacent, bool isInList);

/// How much of a line is entries of a table of contents, as in "Definitions ........ 4". Mostly that is all
/// or nothing, but the text itself may run on after the last entry.
int lengthOfContents(QStringView line);

} // namespace fl
