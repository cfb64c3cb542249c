// What is known of one sentence: how it was read, and what bears on it.

#pragma once

#include "model/reading/linking/related.h"
#include "model/syntax/regulation.h"

class QPalette;

namespace fl {

/// Rich text in which the user's own words are escaped. Links are `command:number`, with the commands `go`
/// (to a sentence), `place` (a provision), `correct` (a clause), `same` (as a sentence), `choose` and
/// `forget`. `chosen` is a sentence that waits for another about the same act, or `none`.
QString sentencePage(const Regulation &regulation, int sentence, std::span<const reading::Related> related,
                     int chosen, const QPalette &palette);

} // namespace fl
