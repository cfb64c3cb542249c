// The regulation's own headings and FL, as the report quotes them.

#pragma once

#include "model/syntax/regulation.h"

namespace fl::memorandum {

/// "Article 1.b. Discipline"
QString headingOf(const Regulation &regulation, int index);
/// The clause as it is written, without blank lines.
QString sourceOf(const Regulation &regulation, Span span);

} // namespace fl::memorandum
