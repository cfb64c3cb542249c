// The cues, verbs and numbers of legal Spanish.

#pragma once

#include "model/language/idiom.h"

namespace fl {

Lexicon spanishLexicon();

} // namespace fl
