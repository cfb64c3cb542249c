// Finds the terms that a text defines, and each use of them.

#pragma once

#include "model/text/legal_text.h"

namespace fl {

/// Fills in `definitions` and `terms`.
void findTerms(LegalText &text);

/// Equal for the singular and the plural of a word, and whatever its case.
QString numberless(const QString &key);

} // namespace fl
