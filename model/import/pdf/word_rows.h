// Puts the words of a page that stand at one height into a row.

#pragma once

#include "model/import/pdf/placed_word.h"

namespace fl {

/// From left to right, and never empty.
struct WordRow {
    std::vector<PlacedWord> words{};
    /// Of its tallest word.
    QRectF band{};

    double left() const { return words.front().box.left(); }
    double right() const { return words.back().box.right(); }
    QString text() const;
};

using WordRows = std::vector<WordRow>;

/// From top to bottom.
WordRows rowsOf(std::vector<PlacedWord> words);

double usualHeightOf(const std::vector<PlacedWord> &words);

} // namespace fl
