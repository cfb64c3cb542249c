// Reads the text layer of a PDF into lines.

#pragma once

#include "model/import/paragraph.h"

namespace fl {

/// Without running heads and page numbers. A scan, which has no text layer, is an error.
ReadText readPdf(const QByteArray &bytes);

} // namespace fl
