// Light and dark are palettes on the Fusion style. The system's style and palette are kept to go back to.

#include "app/workbench/theme.h"

#include "views/common/colours.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

namespace fl {

namespace {

struct Shades {
    QColor window, base, text, faint, highlight, link;
};

/// Fusion, without the pictures on OK and Cancel, which go with no other icon here.
class PlainStyle : public QProxyStyle
{
public:
    PlainStyle() : QProxyStyle(QStringLiteral("fusion")) {}

    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *data) const override
    {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        // On a dark palette Fusion's empty box cannot be seen.
        if (element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck) {
            painter->save();
            painter->setPen(option->palette.color(QPalette::PlaceholderText));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

QPalette paletteOf(const Shades &shades)
{
    QPalette palette(shades.window, shades.window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, shades.text);
        palette.setColor(QPalette::Disabled, role, shades.faint);
    }
    palette.setColor(QPalette::Base, shades.base);
    palette.setColor(QPalette::AlternateBase, shades.window);
    palette.setColor(QPalette::ToolTipBase, shades.base);
    palette.setColor(QPalette::PlaceholderText, shades.faint);
    palette.setColor(QPalette::Highlight, shades.highlight);
    palette.setColor(QPalette::HighlightedText, shades.text);
    palette.setColor(QPalette::Link, shades.link);
    palette.setColor(QPalette::LinkVisited, shades.link);
    // Fusion would emboss disabled text with this.
    palette.setColor(QPalette::Disabled, QPalette::Light, shades.window);
    return palette;
}

} // namespace

void applyTheme(Theme theme)
{
    static const QString systemStyle = QApplication::style()->name();
    static const QPalette systemPalette = QApplication::palette();
    // The styles of Windows pair a pale selection with white text, so only its choice of light or dark is
    // followed.
    if (theme == Theme::System && systemStyle.startsWith(u"windows"))
        theme = colours::isDark(systemPalette) ? Theme::Dark : Theme::Light;
    // Native styles ignore much of a palette that is not their own.
    const bool plain = theme != Theme::System || systemStyle == u"fusion";
    const bool isPlain = dynamic_cast<PlainStyle *>(QApplication::style()) != nullptr;
    if (plain && !isPlain)
        QApplication::setStyle(new PlainStyle);
    else if (!plain && isPlain)
        QApplication::setStyle(systemStyle);

    const Shades light{0xf2f3f5, 0xffffff, 0x1c1e21, 0x74787e, 0xb9d3f8, 0x1f4e9c};
    const Shades dark{0x2d3034, 0x1e2023, 0xe4e6e9, 0x8d9299, 0x33527f, 0x8ab4f8};
    // With no desktop to give it colours, Qt's own are too strong for the marks drawn on them.
    const bool bare = systemStyle == u"fusion" && systemPalette == QApplication::style()->standardPalette();
    const QPalette palette = theme == Theme::Dark            ? paletteOf(dark)
                             : theme == Theme::Light || bare ? paletteOf(light)
                                                             : systemPalette;
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace fl
