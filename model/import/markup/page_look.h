// How an element of a web page is shown, as far as that changes what the page says.

#pragma once

#include "model/import/formula_text.h"
#include "model/import/markup/style_sheet.h"

namespace fl {

struct PageLook {
    /// The look of an element inside the one that has this look.
    PageLook inside(const GumboNode &element, const CssStyle &style) const;

    bool isHidden() const { return isAbsent || isInvisible || isTransparent || hasNoSize || hasNoColour; }

    /// It takes no place on the page, and is not counted.
    bool isAbsent = false;
    bool isTransparent = false;
    /// An element inside may undo these three.
    bool isInvisible = false;
    bool hasNoSize = false;
    bool hasNoColour = false;
    bool isStruck = false;
    bool isVerbatim = false;
    TextShift shift = TextShift::None;
    QString font{};
    QString listType = QStringLiteral("disc");

    /// These two are not passed on.
    bool isBlock = false;
    bool standsApart = false;
};

} // namespace fl
