// The list of a Word file's comments. Those that FormaLex wrote earlier make way for the new ones, unless
// somebody has answered or resolved them. Everybody else's stay as they are.

#pragma once

#include "model/redline/shown_text.h"
#include "model/redline/word_markup.h"

namespace fl {

/// Gives each comment its id, but for one that stays from before with the same words.
void listComments(WordFile &file, const WordTrace &trace, std::vector<WordComment> &comments, Signer &signer);

} // namespace fl
