// Puts a table on the clipboard so that a spreadsheet takes none of its text for a formula or a date.

#pragma once

#include "views/review/text_tables.h"

class QMimeData;

namespace fl {

/// As HTML and as text with tabs.
std::unique_ptr<QMimeData> forSpreadsheet(const TextTable &table);

} // namespace fl
