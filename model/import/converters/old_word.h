// Reads a binary Word document (.doc) by having LibreOffice convert it.

#pragma once

#include "model/import/paragraph.h"

namespace fl {

/// Without LibreOffice, the error says what to do.
ReadText readOldWord(const QByteArray &bytes);

} // namespace fl
