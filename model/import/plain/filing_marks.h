// The marks that a plain-text filing with the SEC (EDGAR) has around its documents, pages and tables, such as
// <PAGE> and <S>. They look like HTML, in which <S> would strike the text through.

#pragma once

#include "model/import/omissions.h"

namespace fl {

bool isFiling(const QString &text);

/// Keeps every line feed, and has a form feed at the end of each page.
QString withoutFilingMarks(const QString &text, Passages &leftOut);

} // namespace fl
