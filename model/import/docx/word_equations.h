// An equation of Word's on one line: 2/3, (a+b)/c, x², √(n).

#pragma once

#include <QString>

namespace fl {

class XmlWalker;

/// Reads the `oMath` that has just started.
QString readEquation(XmlWalker &xml);

} // namespace fl
