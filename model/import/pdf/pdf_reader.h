// Reads a PDF into lines: from its text, or by having the words of a scanned page recognized.

#pragma once

#include "model/import/paragraph.h"

namespace fl {

/// Without running heads and page numbers. A scan is an error where Tesseract is not installed.
ReadText readPdf(const QByteArray &bytes);

} // namespace fl
