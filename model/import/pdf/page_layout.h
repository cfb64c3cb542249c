// Puts the words of a printed page back into lines, in the order in which they are read.

#pragma once

#include "model/import/paragraph.h"

#include <QRectF>

namespace fl {

struct PlacedWord {
    QString text{};
    /// In points, from the top left corner.
    QRectF box{};
};

struct PageText {
    /// With a blank line wherever the page has more than the usual space.
    Lines lines{};
    bool hadLineNumbers = false;
};

PageText textOfPage(std::vector<PlacedWord> words);

} // namespace fl
