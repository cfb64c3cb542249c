// Reads a web page, or a part of one, into paragraphs.

#pragma once

#include "model/import/paragraph.h"

namespace fl {

bool isHtml(const QString &text);

/// Whether browsers know an element of this name. "<name of tenant>" in a form is no tag.
bool isHtmlElement(const QString &name);

/// What a browser would show, less what is struck through, with the numbers of lists written out.
ReadText readHtml(const QString &text);

} // namespace fl
