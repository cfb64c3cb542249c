// Each colour has a light and a dark variant. Washes are blended, not translucent, so any
// device draws them alike.

#include "views/common/colours.h"

#include <QPalette>

namespace fl::colours {

bool isDark(const QPalette &palette)
{
    return palette.color(QPalette::Base).lightness() < palette.color(QPalette::Text).lightness();
}

QColor of(Severity severity, const QPalette &palette)
{
    if (severity == Severity::Error)
        return isDark(palette) ? QColor(0xff, 0x8a, 0x80) : QColor(0xb3, 0x26, 0x1e);
    return isDark(palette) ? QColor(0xf2, 0xc0, 0x5c) : QColor(0x94, 0x5c, 0x00);
}

QColor good(const QPalette &palette)
{
    return isDark(palette) ? QColor(0x7e, 0xd3, 0x91) : QColor(0x1b, 0x70, 0x35);
}

QColor accent(const QPalette &palette)
{
    return isDark(palette) ? QColor(0x8a, 0xb4, 0xf8) : QColor(0x1f, 0x4e, 0x9c);
}

QColor muted(const QPalette &palette)
{
    return wash(palette.color(QPalette::Text), palette, 0.66F);
}

QColor wash(const QColor &colour, const QPalette &palette, float strength)
{
    const QColor base = palette.color(QPalette::Base);
    const auto blend = [strength](float top, float ground) {
        return top * strength + ground * (1 - strength);
    };
    return QColor::fromRgbF(blend(colour.redF(), base.redF()), blend(colour.greenF(), base.greenF()),
                            blend(colour.blueF(), base.blueF()));
}

} // namespace fl::colours
