// Lays out paragraphs, and the events of a finding's story, as plain text for a terminal.

#pragma once

#include "checker/explain/story.h"

namespace fl::cli {

/// `lead` opens the first line, and the others are indented as far. A reading may have a list, each item on a
/// line of its own.
QString paragraph(const QString &lead, const QString &text);
/// Nothing for an empty text.
QString indented(int spaces, const QString &text);

/// Its beginning and each of its endings, as numbered events.
QString storyText(const Theory &theory, const Story &story, int indent);

} // namespace fl::cli
