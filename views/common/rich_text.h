// Builds a page of rich text in which the user's own words stay text.

#pragma once

#include "views/draft/annotations.h"

class QPalette;

namespace fl {

class RichText
{
public:
    explicit RichText(const QPalette &palette) : m_palette(palette) {}

    /// Its address is `command:number`.
    QString link(const char *command, int number, const QString &text, Tone tone = Tone::Accent) const;
    /// A paragraph. Only this takes markup.
    void add(const QString &markup, int top = 6, const QString &style = {});
    void title(const QString &text, Tone tone);
    void heading(const QString &text, int top = 10);
    void text(const QString &text, std::optional<Tone> tone = {}, int top = 6);

    QString html;

private:
    QString colour(Tone tone) const;

    const QPalette &m_palette;
};

} // namespace fl
