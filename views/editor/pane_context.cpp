// Every font's size follows from the application's font and the zoom.

#include "views/editor/pane_context.h"

#include <QApplication>
#include <QFontDatabase>

namespace fl {

void PaneContext::setZoom(int zoom)
{
    zoom = std::clamp(zoom, 60, 300);
    if (std::exchange(m_zoom, zoom) != zoom)
        emit fontsChanged();
}

QFont PaneContext::scaled(QFont font, double factor) const
{
    font.setPointSizeF(std::max(QApplication::font().pointSizeF(), 9.0) * factor * m_zoom / 100);
    return font;
}

QFont PaneContext::readingFont() const
{
    QFont font(QStringList{"Georgia", "Liberation Serif", "Times New Roman"});
    font.setStyleHint(QFont::Serif);
    return scaled(font, 1.33);
}

QFont PaneContext::codeFont() const
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::Monospace);
    return scaled(font, 1);
}

QFont PaneContext::noteFont() const
{
    return scaled(QApplication::font(), 1);
}

QFont PaneContext::headingFont(SectionKind kind) const
{
    QFont font = QApplication::font();
    font.setBold(true);
    return scaled(font, kind == SectionKind::Regulation ? 1.7 : kind == SectionKind::Chapter ? 1.35 : 1.08);
}

} // namespace fl
