// The few colours that carry meaning, each readable on the base colour of the given palette.

#pragma once

#include "model/syntax/diagnostic.h"

#include <QColor>

class QPalette;

namespace fl::colours {

bool isDark(const QPalette &palette);
QColor of(Severity severity, const QPalette &palette);
QColor good(const QPalette &palette);
QColor accent(const QPalette &palette);
/// Secondary text.
QColor muted(const QPalette &palette);
/// `colour` thinned with the base colour, as a ground for ordinary text.
QColor wash(const QColor &colour, const QPalette &palette, float strength = 0.14F);

} // namespace fl::colours
