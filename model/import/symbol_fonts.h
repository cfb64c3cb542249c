// Characters that a document stores as codes in a symbol font, where they mean something else than in
// Unicode.

#pragma once

#include "model/import/omissions.h"

namespace fl {

/// What the reader sees of `text` in `font`, with U+FFFD for a symbol that is not known.
QString shownIn(const QString &font, QString text);
/// The same, and asks for a notice if there is such a symbol.
QString shownIn(const QString &font, const QString &text, Omissions &omissions);

bool isSymbolFont(const QString &font);

/// ☒ or ☐
QString checkBox(bool isTicked);

} // namespace fl
