// The cues, verbs and numbers of legal English.

#pragma once

#include "model/language/idiom.h"

namespace fl {

Lexicon englishLexicon();

} // namespace fl
