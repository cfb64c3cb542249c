// Reads plain text into lines, without what belongs to the pages that it was printed on.

#pragma once

#include "model/import/paragraph.h"

namespace fl {

ReadText readPlainText(const QString &text);

} // namespace fl
