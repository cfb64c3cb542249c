// Reads a Word document (.docx) into paragraphs, with notices of what was left out.

#pragma once

#include "model/import/docx/word_trace.h"
#include "model/import/paragraph.h"

namespace fl {

/// All the text of a Word document, with its automatic numbers written out.
ReadText readDocx(const QByteArray &bytes);

/// Reads it in the same way, and tells where its words stand.
WordTrace traceDocx(const QByteArray &bytes);

} // namespace fl
