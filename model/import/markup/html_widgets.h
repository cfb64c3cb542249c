// The elements of a web page whose words are not simply their text: the fields of a form, and formulas.

#pragma once

#include <QString>

#include <gumbo.h>

#include <optional>

namespace fl {

/// What a box, a blank or a menu shows. Nothing for any other element.
std::optional<QString> shownByControl(const GumboNode &element);

/// A MathML formula on one line. Nothing for any other element.
std::optional<QString> shownByFormula(const GumboNode &element);

} // namespace fl
