// Puts the words of printed pages back into lines, in the order in which they are read.

#pragma once

#include "model/import/line_numbers.h"
#include "model/import/paragraph.h"
#include "model/import/pdf/columns.h"

namespace fl {

struct PageText {
    /// With a blank line wherever the page has more than the usual space.
    Lines lines{};
    bool hadLineNumbers = false;
    bool hadColumns = false;
};

class PageLayout
{
public:
    /// It is given the pages in order, since one may show how the next is laid out.
    PageText textOf(std::vector<PlacedWord> words);

private:
    LineNumbers m_atLeft{LineNumbers::Source::Page};
    LineNumbers m_atRight{LineNumbers::Source::Page};
    Columns m_columns;
};

} // namespace fl
