// Reads Markdown into paragraphs.

#pragma once

#include "model/import/paragraph.h"

namespace fl {

/// Whether `text` has the marks of Markdown's headings or emphasis.
bool isMarkdown(const QString &text);

ReadText readMarkdown(const QString &text);

} // namespace fl
