// How the parts of a formula are written on one line, whatever its format: 2/3, (a+b)/c, x², x^(n-1), √(n).

#pragma once

#include <QString>

namespace fl {

enum class TextShift { None, Raised, Lowered };

/// In brackets, unless it is one number, one name or in brackets already.
QString bracketed(const QString &term);
/// With its digits and signs raised or lowered, and all else as it is.
QString shiftedFigures(QString text, TextShift shift);
/// An exponent or an index.
QString scriptOf(const QString &term, TextShift shift);
QString fractionOf(const QString &above, const QString &below);
/// `degree` is empty for a square root.
QString rootOf(const QString &degree, const QString &term);

/// Adds a term to a line, apart from a letter or a figure before it: 1 1/2 is not 11/2.
void appendTerm(QString &line, const QString &term);

} // namespace fl
