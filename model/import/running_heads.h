// Leaves out what a printed text repeats at the top and the bottom of its pages.

#pragma once

#include "model/import/paragraph.h"

namespace fl {

/// Text that was copied from a PDF has no form feeds, but may have a line such as "Page 2 of 9" on each page.
std::vector<Lines> cutAtPageNumbers(const Lines &lines);

/// The lines of all pages, without running heads and page numbers, and with a notice if there were any.
ReadText withoutRunningHeads(std::vector<Lines> pages);

} // namespace fl
