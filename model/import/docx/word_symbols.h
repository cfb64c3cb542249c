// Characters that Word stores as codes in a symbol font, where they mean something else than in Unicode.

#pragma once

#include <QString>

namespace fl {

/// What the reader sees of `text` in `font`, with U+FFFD for a symbol that is not known.
QString shownIn(const QString &font, QString text);

} // namespace fl
