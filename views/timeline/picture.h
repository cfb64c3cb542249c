// A drawing that does not depend on a widget, and saving it as SVG or PNG.

#pragma once

#include <QFont>
#include <QPalette>
#include <QSizeF>

#include <functional>

class QPainter;

namespace fl {

/// Something to export, which can draw itself on any device.
struct Picture {
    QString title{};
    QSizeF size{};
    std::function<void(QPainter &)> paint{};
};

/// Black on white, whatever the window's theme: for paper and for pictures that go into documents.
QPalette paperPalette();
/// The same widths at any size, and no ligatures, so that a search of a PDF for "finding" finds it.
void fitForPaper(QFont &font);

/// Writes PNG if `path` ends in `.png`, and otherwise SVG. Returns what went wrong, or nothing.
QString savePicture(const Picture &picture, const QString &path);

} // namespace fl
