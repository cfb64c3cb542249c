// Lists the intervals, counters, actions and sequences of a background, and gives their names and places.

#pragma once

#include "checker/search/exploration/part.h"

namespace fl {

std::vector<Part> declaredParts(const Regulation &regulation);
QString nameOfDeclared(const Regulation &regulation, Part part);
Span spanOfDeclared(const Regulation &regulation, Part part);

/// Every copy of an interval, a counter or an action.
std::vector<Part> copiedParts(const Background &background);
QString nameOfCopy(const Theory &theory, Part part);
Part declarationOf(const Background &background, Part copy);

/// Whether a copy, or else a declaration, has the same place and name after an edit.
bool survives(Part part, bool isCopy, const Theory &before, const Theory &after);

} // namespace fl
