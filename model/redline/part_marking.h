// Puts tracked changes, and the marks of where comments start and end, into the body and the notes.

#pragma once

#include "model/redline/shown_text.h"
#include "model/redline/word_markup.h"

namespace fl {

/// Each revision is editable, and has a piece where it inserts. A comment has a piece at each of its ends
/// that is in no revision; one with no id is passed over.
void markParts(WordFile &file, const ShownText &shown, const std::vector<Revision> &revisions,
               const std::vector<WordComment> &comments, Signer &signer);

/// The piece that a revision's new words stand beside, or null.
const ShownText::Piece *pieceBeside(const ShownText &shown, const Revision &revision);

} // namespace fl
