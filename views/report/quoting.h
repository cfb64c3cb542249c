// The regulation's own headings and FL, as the report quotes them.

#pragma once

#include "model/text/legal_text.h"
#include "views/report/typesetter.h"

namespace fl::memorandum {

/// "Article 1.b. Discipline"
QString headingOf(const Regulation &regulation, int index);
/// With its citation beside it.
void writeQuotation(Typesetter &out, const LegalText &text, int provision, const QString &words);
/// The clause as it is written, without blank lines.
QString sourceOf(const Regulation &regulation, Span span);

} // namespace fl::memorandum
