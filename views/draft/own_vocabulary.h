// The vocabulary that typed sentences are matched against. Making one takes longer than using it.

#pragma once

#include "model/reading/sentences/vocabulary.h"

namespace fl {

/// In the draft's own language, or if it has none yet in that of `typed`. It lasts as long as the regulation.
const Vocabulary &vocabularyOf(const Regulation &regulation, const QString &typed = {});

} // namespace fl
