// Reads a Rich Text document (RTF) into paragraphs, with notices of what was left out.

#pragma once

#include "model/import/paragraph.h"

namespace fl {

/// All its text, with its automatic numbers written out.
ReadText readRtf(const QByteArray &bytes);

} // namespace fl
