// Icons and colours for each tone, and the escaping of the user's text for tooltips and menus.

#pragma once

#include "views/draft/annotations.h"

#include <QIcon>

class QPalette;

namespace fl {

QColor colourOf(Tone tone, const QPalette &palette);

/// A drawing from resources/icons, in the text colour or a tone of the palette of the moment.
QIcon iconNamed(const char *name, std::optional<Tone> tone = {});
/// A shape as well as a colour for each tone.
QIcon iconFor(Tone tone);
QIcon applicationIcon();

/// Text that Qt will not take for markup, for a tooltip.
QString plainTip(const QString &text);
/// Text in which `&` marks no shortcut, for a menu or a button.
QString plainLabel(QString text);

} // namespace fl
