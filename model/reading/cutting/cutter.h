// Cuts every sentence of a legal text into its norms. It anchors on the modal and cuts outwards, and keeps
// what it does not understand in the text's own words. A sentence whose force is in doubt is unread.

#pragma once

#include "model/reading/cutting/norm.h"

namespace fl::reading {

/// One for each sentence of the text. A lead-in has no norm of its own: each of its items has it.
std::vector<CutSentence> cutSentences(const LegalText &text, Language language);
CutSentence cutSentence(const LegalText &text, int sentence, Language language);

/// Its object, or the subject of "smoking is prohibited".
Range wordsOfAct(const Tokens &tokens, const Norm &norm);
/// The last word of "give 30 days' notice", or `none`.
int noticeIn(const Tokens &tokens, const Norm &norm);
/// In the text's own words. An act opens with its verb, or with its status word.
QString actOf(const Tokens &tokens, const Norm &norm);

} // namespace fl::reading
