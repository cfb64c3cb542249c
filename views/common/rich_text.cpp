// Colours are written out, so a page is made again when the palette changes.

#include "views/common/rich_text.h"

#include "views/common/icons.h"

namespace fl {

QString RichText::link(const char *command, int number, const QString &text, Tone tone) const
{
    return QStringLiteral("<a href='%1:%2' style='%3'>%4</a>")
        .arg(QLatin1String(command), QString::number(number), colour(tone), text.toHtmlEscaped());
}

void RichText::add(const QString &markup, int top, const QString &style)
{
    html += QStringLiteral("<p style='margin-top:%1px; margin-bottom:0; %2'>%3</p>")
                .arg(QString::number(top), style, markup);
}

void RichText::title(const QString &text, Tone tone)
{
    add(text.toHtmlEscaped(), 0, QLatin1String("font-size:large; font-weight:bold; ") + colour(tone));
}

void RichText::heading(const QString &text, int top)
{
    add(text.toHtmlEscaped(), top, QStringLiteral("font-weight:bold"));
}

void RichText::text(const QString &text, std::optional<Tone> tone, int top)
{
    if (!text.isEmpty())
        add(text.toHtmlEscaped(), top, "white-space:pre-wrap; " + (tone ? colour(*tone) : QString()));
}

QString RichText::colour(Tone tone) const
{
    return QLatin1String("color:") + colourOf(tone, m_palette).name();
}

} // namespace fl
