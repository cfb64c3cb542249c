// Writes a Word equation as one line of plain text, such as 2/3, (a+b)/c, x² or √(n).

#pragma once

#include <QString>

namespace fl {

class XmlWalker;

/// Reads the `oMath` that has just started.
QString readEquation(XmlWalker &xml);

} // namespace fl
