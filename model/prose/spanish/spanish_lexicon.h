// The cues, verbs and numbers of legal Spanish.

#pragma once

#include "model/prose/idiom.h"

namespace fl {

Lexicon spanishLexicon();

} // namespace fl
