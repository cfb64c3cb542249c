// Parts a page that is printed in two or three columns, or only partly so, into the blocks that are read in
// turn.

#pragma once

#include "model/import/pdf/word_rows.h"

namespace fl {

class Columns
{
public:
    /// The blocks of the next page. A page with no columns is one block.
    std::vector<WordRows> blocksOf(const WordRows &rows);

private:
    /// Of the page before. A last page may have too little in its last column to tell by itself.
    std::vector<double> m_gutters;
};

} // namespace fl
