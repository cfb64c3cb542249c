// A word with its place on a printed page.

#pragma once

#include <QRectF>
#include <QStringList>

#include <vector>

namespace fl {

struct PlacedWord {
    QString text{};
    /// In points, from the top left corner.
    QRectF box{};
    /// The file has a space after it, however narrow that is on the page.
    bool endsWord = false;
};

} // namespace fl
